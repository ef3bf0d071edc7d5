import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';

// Each page loads this as a blocking script, so that its first paint is in the player's theme.
export default defineUnlistedScript(applyCachedLook);
