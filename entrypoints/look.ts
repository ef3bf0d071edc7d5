import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';

// Firefox cannot be told to hold the first paint for a module, so there a blocking script sets the theme.
export default defineUnlistedScript(applyCachedLook);
