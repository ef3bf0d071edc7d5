import { createPinia } from 'pinia';
import { createApp } from 'vue';
import '@/assets/styles';
import { applyCachedLook } from '@/lib/appearance/look';
import { waitBriefly } from '@/lib/browser/patience';
import { showTabIcon } from '@/lib/browser/tab-icon';
import { joinReminders } from '@/lib/reminders/page';
import { takeOver } from '@/lib/sync/handover';
import { dateText } from '@/lib/text/dates';
import { openStores } from '@/stores/page/opening';
import { useViews, type View } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useAdvice } from '@/stores/progress/advice';
import { useWelcome } from '@/stores/progress/welcome';
import { useSites } from '@/stores/settings/sites';
import type { Lazy } from './common/lazy';
import GamePage from './GamePage.vue';
import {
  AdviceBanner,
  SiteLists,
  TABLE_LOADERS,
  VIEW_LOADERS,
  WelcomeCard,
  WelcomeLine,
  type Page,
} from './views';

const LONGEST_IDLE_WAIT = 20;

const optionsView = (): View => (takeOver('record') ? 'import' : 'settings');

/** What a page needs besides its stored values. */
async function prepare(page: Page, hasText: Promise<void>, view?: View): Promise<void> {
  const needs = Promise.all([
    page === 'newtab' && waitBriefly(useSites().load()),
    view && VIEW_LOADERS[view].load(),
    // The script does not wait for the parser, which could be behind.
    document.readyState === 'loading' &&
      new Promise((parsed) => document.addEventListener('DOMContentLoaded', parsed)),
  ]);
  applyCachedLook();
  // The first date that a browser process formats is slow.
  await Promise.all([needs, page === 'newtab' && hasText.then(() => dateText.time(new Date()))]);
}

function partsInView(page: Page): (Lazy | false | undefined)[] {
  const { table } = useGame().mode;
  const welcome = useWelcome();
  return [
    table && TABLE_LOADERS[table],
    useAdvice().current && AdviceBanner,
    welcome.showsLine && WelcomeLine,
    ...(page === 'newtab' ? [welcome.isDue && WelcomeCard, useSites().hasAny && SiteLists] : []),
  ];
}

/** What changes nothing on the page. */
function settleIn(page: Page): void {
  showTabIcon();
  joinReminders();
  if (page === 'newtab') useSites().follow();
}

/** Gathers all that the page shows, then draws it once. */
export async function startPage(page: Page): Promise<void> {
  const app = createApp(GamePage, { page }).use(createPinia());
  const view = page === 'options' ? optionsView() : undefined;
  await openStores((hasText) => prepare(page, hasText, view));
  await Promise.all(partsInView(page).map((part) => part && part.load()));
  if (view) useViews().open(view);
  app.mount('#app');
  requestIdleCallback(() => settleIn(page), { timeout: LONGEST_IDLE_WAIT });
}
