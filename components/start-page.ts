import { createPinia } from 'pinia';
import { createApp } from 'vue';
import '@/assets/styles';
import { isWeb } from '@/lib/browser/edition';
import { takeTaskFromPopup } from '@/lib/browser/handover';
import { repeatLiveRegionsAsAlerts } from '@/lib/browser/popup-speech';
import { showTabIcon } from '@/lib/browser/tab-icon';
import { afterPaint, waitBriefly } from '@/lib/browser/waiting';
import { connectPageToReminders } from '@/lib/reminders/page';
import { updateCachedFrame } from '@/stores/page/frame';
import { openStores } from '@/stores/page/opening';
import { useRest } from '@/stores/page/rest';
import { useViews } from '@/stores/page/views';
import { useSites } from '@/stores/settings/sites';
import { syncOnOpenAndFocus } from '@/stores/sync/on-open';
import GamePage from './GamePage.vue';
import { loadPartsInView, type Page } from './parts';

/** A link that is replaced while it is pressed gets no click, so the app waits until the cached frame's is released. */
async function afterLinkRelease(root: Element): Promise<void> {
  if (root.querySelector('a:active'))
    await waitBriefly(new Promise((done) => addEventListener('pointerup', () => setTimeout(done))));
}

/** Starts the parts of the extension that the first paint does not need. */
function startAfterPaint(page: Page): void {
  showTabIcon();
  connectPageToReminders();
  syncOnOpenAndFocus();
  if (page === 'newtab') useSites().follow();
}

/** Loads all that the page shows, then renders it once. `chooseBoard` may put another game on the board before that. */
export async function startPage(page: Page, chooseBoard?: () => Promise<void>): Promise<void> {
  const app = createApp(GamePage, { page }).use(createPinia());
  await Promise.all([openStores(), page === 'newtab' && waitBriefly(useSites().load())]);
  if (chooseBoard) await chooseBoard();
  await useRest().follow({ isNewTab: page === 'newtab' });
  if (page === 'options') useViews().open(takeTaskFromPopup('record') ? 'import' : 'settings');
  await loadPartsInView(page);

  const root = document.getElementById('app') ?? document.body;
  await afterLinkRelease(root);
  const frameMarkup = root.innerHTML;
  app.mount(root);
  if (import.meta.env.FIREFOX && page === 'popup') repeatLiveRegionsAsAlerts();
  if (!isWeb) void afterPaint().then(() => startAfterPaint(page));
  // If the frame cannot be cached, the next new tab only opens more slowly.
  if (page === 'newtab') await updateCachedFrame(root, frameMarkup).catch(() => undefined);
}
