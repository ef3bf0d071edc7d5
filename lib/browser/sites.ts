import { browser, type Browser } from 'wxt/browser';
import { fnv1a } from '../game/hash';
import { initialsOf } from './initials';
import { ICON_PERMISSIONS, iconAddressOf } from './site-icons';

/** Every text that the page shows of a link is a string here, so that the cached frame can leave it out. */
export interface Link {
  name: string;
  url: string;
  host: string;
  /** The address of the site's icon. In Chrome it may lead to a generic one. */
  icon?: string;
  /** These two stand in for a missing icon. */
  initials: string;
  colour: string;
  folderId?: undefined;
}

/** A link, or a folder of bookmarks. */
export type Site =
  Link | ({ name: string; folderId: string } & Partial<Record<'url' | 'host' | 'icon', undefined>>);

/** Each of these is also the name of the optional permission that it needs. */
export type SiteSource = 'topSites' | 'bookmarks';
export const SITE_SOURCES: SiteSource[] = ['bookmarks', 'topSites'];

const COLOURS = ['red', 'orange', 'yellow', 'green', 'teal', 'blue', 'violet', 'pink'];
const PLACES = 12;
const PLACES_FOR_MOST_VISITED = 4;
const MOST_VISITED = 8;
const FIREFOX_BAR = 'toolbar_____';
const CHROME_BAR = '1';

/** No setting is stored besides the permission, so the choice holds even if the browser's prompt closes the popup. */
export async function allowSources(sources: SiteSource[], isWanted: boolean): Promise<boolean> {
  if (isWanted) return browser.permissions.request({ permissions: [...sources, ...ICON_PERMISSIONS] });
  const others = await Promise.all(SITE_SOURCES.filter((source) => !sources.includes(source)).map(isAllowed));
  return browser.permissions.remove({
    permissions: [...sources, ...(others.includes(true) ? [] : ICON_PERMISSIONS)],
  });
}

async function isAllowed(source: SiteSource): Promise<boolean> {
  // The API is undefined until its permission is first granted, so most pages skip the slower call.
  return browser[source] !== undefined && browser.permissions.contains({ permissions: [source] });
}

/** Call this again after a permission is granted, since the bookmarks' events exist only then. No listener is added twice. */
export function onSitesChange(listener: () => void): void {
  const { permissions, bookmarks } = browser;
  const events = [permissions.onAdded, permissions.onRemoved];
  const ofBookmarks = bookmarks
    ? [
        bookmarks.onCreated,
        bookmarks.onRemoved,
        bookmarks.onChanged,
        bookmarks.onMoved,
        bookmarks.onChildrenReordered,
      ]
    : [];
  for (const event of [...events, ...ofBookmarks])
    // Firefox lacks `onChildrenReordered`, and reports each move instead.
    if (event && !event.hasListener(listener)) event.addListener(listener);
}

/** Accepts only web addresses, because an extension's page cannot open bookmarklets, files or the browser's own pages. */
function linkOf({ url = '', title, favicon }: { url?: string; title?: string; favicon?: string }): Site[] {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) return [];
  const host = new URL(url).hostname.replace(/^www\./, '');
  const name = title?.trim() || host;
  const colour = COLOURS.at(fnv1a(host) % COLOURS.length) ?? '';
  return [{ url, name, host, icon: iconAddressOf(url, favicon), initials: initialsOf(name), colour }];
}

/** WXT's types describe Chrome, whose `get` takes no options. */
interface FirefoxTopSites {
  get: (options: { includeFavicon: boolean }) => Promise<Browser.topSites.MostVisitedURL[]>;
}

async function readMostVisited(): Promise<Site[]> {
  const sites = await (import.meta.env.BROWSER === 'firefox'
    ? (browser.topSites as unknown as FirefoxTopSites).get({ includeFavicon: true })
    : browser.topSites.get());
  return sites.flatMap(linkOf).slice(0, MOST_VISITED);
}

export async function readFolder(id: string): Promise<Site[]> {
  const nodes: (Browser.bookmarks.BookmarkTreeNode & { type?: string })[] =
    await browser.bookmarks.getChildren(id);
  return nodes.flatMap((node) =>
    node.url || node.type === 'separator' ? linkOf(node) : [{ name: node.title.trim(), folderId: node.id }],
  );
}

/** Reads only the bar's top level, so that a large collection does not slow the new tab. */
async function readBar(): Promise<Site[]> {
  if (import.meta.env.BROWSER === 'firefox') return readFolder(FIREFOX_BAR);
  // A signed-in Chrome may have two bars: the account's and the device's. The device's has a fixed id, so it is read
  // at the same time as the list of bars.
  const [roots, usualBar] = await Promise.all([
    browser.bookmarks.getChildren('0'),
    readFolder(CHROME_BAR).catch(() => []),
  ]);
  const bars = roots.filter(({ id, folderType }) =>
    folderType ? folderType === 'bookmarks-bar' : id === CHROME_BAR,
  );
  return (await Promise.all(bars.map(({ id }) => (id === CHROME_BAR ? usualBar : readFolder(id))))).flat();
}

/** Returns undefined until the player grants the permission. The first frame waits for this, so both calls start at once. */
export async function readSites(source: SiteSource): Promise<Site[] | undefined> {
  // Calling a missing API would give the same result, but its exception would delay the frame.
  if (browser[source] === undefined) return undefined;
  const reading = (source === 'topSites' ? readMostVisited() : readBar()).catch(() => []);
  return (await isAllowed(source)) ? reading : undefined;
}

/**
 * Divides the links into those that the page shows and those in its More menu. Bookmarks come first, but a full bar
 * still leaves a few places to the most visited sites.
 */
export function arrangeLinks({
  bookmarks = [],
  topSites = [],
}: Partial<Record<SiteSource, Site[]>>): Record<'shown' | 'more', Site[]> {
  const visited = topSites.filter(({ url }) => !bookmarks.some((bookmark) => bookmark.url === url));
  const all = [...bookmarks, ...visited];
  if (all.length <= PLACES) return { shown: all, more: [] };
  // The More button takes the last place.
  const forBookmarks = PLACES - 1 - Math.min(visited.length, PLACES_FOR_MOST_VISITED);
  const shown = [...bookmarks.slice(0, forBookmarks), ...visited].slice(0, PLACES - 1);
  return { shown, more: all.filter((site) => !shown.includes(site)) };
}
