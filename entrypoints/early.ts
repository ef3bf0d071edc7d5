import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';
import { readAhead } from '@/lib/storage/read-ahead';

// Each page loads this as a blocking script, so that even its first paint is in the player's theme.
export default defineUnlistedScript(() => {
  readAhead();
  applyCachedLook();
});
