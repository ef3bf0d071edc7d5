import { browser, type Browser } from 'wxt/browser';

/** A link, or a folder of bookmarks. */
export type Site =
  { name: string; url: string; folderId?: undefined } | { name: string; url?: undefined; folderId: string };

/** Each of these is also the name of the optional permission that it needs. */
export type SiteSource = 'topSites' | 'bookmarks';

const MOST_VISITED = 8;
const FIREFOX_BAR = 'toolbar_____';
const CHROME_BAR = '1';

/** No setting is stored besides the permission, so the choice holds even if the browser's prompt closes the popup. */
export function allowSource(source: SiteSource, isAllowed: boolean): Promise<boolean> {
  return browser.permissions[isAllowed ? 'request' : 'remove']({ permissions: [source] });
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
function linkOf({ url = '', title }: { url?: string; title?: string }): Site[] {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) return [];
  return [{ url, name: title?.trim() || new URL(url).hostname.replace(/^www\./, '') }];
}

/** Returns undefined until the player grants the permission. */
export async function readTopSites(): Promise<Site[] | undefined> {
  if (!(await isAllowed('topSites'))) return undefined;
  return (await browser.topSites.get()).flatMap(linkOf).slice(0, MOST_VISITED);
}

export async function readFolder(id: string): Promise<Site[]> {
  const nodes: (Browser.bookmarks.BookmarkTreeNode & { type?: string })[] =
    await browser.bookmarks.getChildren(id);
  return nodes.flatMap((node) =>
    node.url || node.type === 'separator' ? linkOf(node) : [{ name: node.title.trim(), folderId: node.id }],
  );
}

/** Reads only the bar's top level, so that a large collection does not slow the new tab. */
export async function readBookmarksBar(): Promise<Site[] | undefined> {
  if (!(await isAllowed('bookmarks'))) return undefined;
  if (import.meta.env.BROWSER === 'firefox') return readFolder(FIREFOX_BAR);
  // A signed-in Chrome may have two bars: the account's and the device's.
  const roots = await browser.bookmarks.getChildren('0');
  const bars = roots.filter(({ id, folderType }) =>
    folderType ? folderType === 'bookmarks-bar' : id === CHROME_BAR,
  );
  return (await Promise.all(bars.map(({ id }) => readFolder(id)))).flat();
}
