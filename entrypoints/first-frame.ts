import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';
import { afterPaint } from '@/lib/browser/patience';
import { openingScript } from '@/lib/frame/basis';
import { showKeptFrame } from '@/lib/frame/show';
import { holdInput } from '@/lib/frame/takeover';

// A built page runs this first, and the opening script only once any kept frame is in place.
export default defineUnlistedScript(async () => {
  const showing = showKeptFrame().catch(() => false);
  applyCachedLook();
  window.takeover = holdInput();
  // Chrome would run the script ahead of the paint. Firefox takes so long to fetch it that the paint comes first.
  if ((await showing) && !import.meta.env.FIREFOX) await afterPaint();
  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', src: openingScript() }),
  );
  // The first date that a process formats is slow, and the script is a while in coming.
  if (document.documentElement.dataset.page === 'newtab') new Date().toLocaleTimeString();
});
