import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';
import { openingScript } from '@/lib/frame/basis';
import { showKeptFrame } from '@/lib/frame/show';
import { holdInput } from '@/lib/frame/takeover';
import { afterPaint } from '@/lib/browser/patience';

// A built page runs this first, and the opening script only once any kept frame is on the screen.
export default defineUnlistedScript(async () => {
  const showing = showKeptFrame().catch(() => false);
  applyCachedLook();
  window.takeover = holdInput();
  if (await showing) await afterPaint();
  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', src: openingScript() }),
  );
  // The first date that a process formats is slow, and the script is a while in coming.
  if (document.documentElement.dataset.page === 'newtab') new Date().toLocaleTimeString();
});
