import { fakeBrowser } from 'wxt/testing/fake-browser';
import { TODAY } from '../../e2e/support/project';
import { setUpBrowser } from './browser';
import { startBackground } from './lifetime';
import { Player } from './player';

export * from '../../e2e/support/history';
export * from '../../e2e/support/project';

interface Options {
  /** The new tab is wide enough for its panels. */
  page?: 'popup' | 'newtab' | 'options';
  /** An ISO time with its offset. The clock stands still until `setNow`. */
  now?: string;
  timeZone?: string;
  /** The browser's own, as a tag such as `de-AT`. */
  language?: string;
  /** What `storage.local` holds before anything starts. */
  stored?: object;
  /** Tiles turn at once, unless a test is about their turning. */
  animated?: boolean;
  /** A page that goes to rest has its board shown at once, unless this is false. */
  showBoard?: boolean;
  /** Also runs the background, which `setNow` wakes with the alarms that fall due. */
  background?: boolean;
  /** Runs before the background and each load of the page. What it imports are the very modules that they get. */
  prepare?: () => unknown;
}

/** Opens a page on the fake browser, for one test. Call it once: `reopen` gives the next page. */
export async function openPage({
  page = 'newtab',
  now = `${TODAY}T12:00:00Z`,
  timeZone = 'UTC',
  language = 'en-US',
  stored = {},
  animated = false,
  showBoard = true,
  background = false,
  prepare = () => {},
}: Options = {}) {
  setUpBrowser({ now, timeZone, language, animated });
  await fakeBrowser.storage.local.set(stored);
  if (background) await startBackground(prepare);
  return new Player(prepare, showBoard).reopen(page);
}
