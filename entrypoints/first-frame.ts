import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applyCachedLook } from '@/lib/appearance/look';
import { afterPaint } from '@/lib/browser/waiting';
import { openingScriptUrl } from '@/lib/frame/inputs';
import { showCachedFrame } from '@/lib/frame/show';
import { recordEarlyInput } from '@/lib/input/early-input';

// Every built page runs this small script first. On the new tab it also shows the cached frame, and then loads the app.
export default defineUnlistedScript(async () => {
  const { dataset } = document.documentElement;
  const isNewTab = dataset.page === 'newtab';
  const showing = isNewTab && showCachedFrame().catch(() => false);
  applyCachedLook();
  recordEarlyInput();
  // In a tab the popup's page has its size already. In Chrome's real popup it is still tiny.
  if (!import.meta.env.FIREFOX && dataset.page === 'popup' && innerHeight < 100) dataset.chromePopup = '';
  if (!isNewTab) return;

  // Chrome would run the app before it paints the frame. Firefox fetches the app so slowly that it paints first anyway.
  if ((await showing) && !import.meta.env.FIREFOX) await afterPaint();
  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', src: openingScriptUrl() }),
  );
  // A process is slow to format its first date, so it does that while the app is being fetched.
  new Date().toLocaleTimeString();
});
