import { browser } from 'wxt/browser';
import { isUnpinned } from '../browser/pinning';
import { areIconsAllowed } from '../browser/site-icons';
import { readSites } from '../browser/sites';
import { fnv1a } from '../game/hash';

/** All that a page reads from the browser, apart from storage. */
const BROWSER_QUERIES = {
  topSites: () => readSites('topSites'),
  bookmarks: () => readSites('bookmarks'),
  icons: areIconsAllowed,
  unpinned: isUnpinned,
};

export type QueryName = keyof typeof BROWSER_QUERIES;
type QueryResult<Name extends QueryName> = Awaited<ReturnType<(typeof BROWSER_QUERIES)[Name]>>;

/** The data that a page is rendered from. A cached frame is shown only while all of it is unchanged. */
export interface RenderInputs {
  stored: Record<string, unknown>;
  queried: Partial<Record<QueryName, unknown>>;
}

/** What this page has read so far. It is stale once a stored value has changed, or could not be read. */
export const pageInputs: RenderInputs & { isStale?: boolean } = { stored: {}, queried: {} };

/** Runs a query, and records its result among this page's inputs. */
export async function queryBrowser<Name extends QueryName>(name: Name): Promise<QueryResult<Name>> {
  return (pageInputs.queried[name] = await BROWSER_QUERIES[name]()) as QueryResult<Name>;
}

/** Reads the current values of the inputs that an earlier page recorded. */
export async function readInputs(keys: string[], queries: QueryName[]): Promise<RenderInputs> {
  const [stored, ...results] = await Promise.all([
    browser.storage.local.get(keys),
    ...queries.map((name) => BROWSER_QUERIES[name]()),
  ]);
  return {
    stored: Object.fromEntries(keys.map((key) => [key, stored[key]])),
    queried: Object.fromEntries(queries.map((name, index) => [name, results[index]])),
  };
}

// Every sync changes this time and only Settings shows it, so it must not invalidate the frame.
const withoutSyncTime = (key: string, value: unknown): unknown =>
  key === 'lastSuccessAt' ? undefined : value;

export const openingScriptUrl = (): string =>
  document.querySelector('link[rel=opening-script]')?.getAttribute('href') ?? '';

/**
 * Hashes the inputs with all else that decides what a new tab shows: the build, the day, the browser's languages, the
 * window's size and its focus. A frame stores only this hash, because the inputs include a password and bookmarks.
 */
export function fingerprintOf({ stored, queried }: RenderInputs): number {
  const now = new Date();
  const build = [openingScriptUrl(), browser.runtime.getManifest().version];
  const day = [now.toDateString(), now.getTimezoneOffset()];
  const view = [navigator.languages, innerWidth, innerHeight, document.hasFocus()];
  return fnv1a(JSON.stringify([stored, queried, build, day, view], withoutSyncTime));
}
