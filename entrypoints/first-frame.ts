import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';
import { afterPaint } from '@/lib/browser/waiting';
import { openingScriptUrl } from '@/lib/frame/inputs';
import { showCachedFrame } from '@/lib/frame/show';
import { recordEarlyInput } from '@/lib/input/early-input';

// Every built page runs this small script first. On the new tab it also shows the cached frame, and then loads the app.
export default defineUnlistedScript(async () => {
  const isNewTab = document.documentElement.dataset.page === 'newtab';
  const showing = isNewTab && showCachedFrame().catch(() => false);
  applyCachedLook();
  recordEarlyInput();
  if (!isNewTab) return;

  // Chrome would run the app before it paints the frame. Firefox fetches the app so slowly that it paints first anyway.
  if ((await showing) && !import.meta.env.FIREFOX) await afterPaint();
  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', src: openingScriptUrl() }),
  );
  // A process is slow to format its first date, so it does that while the app is being fetched.
  new Date().toLocaleTimeString();
});
