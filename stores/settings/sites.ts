import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef } from 'vue';
import { readIcons } from '@/lib/browser/site-icons';
import {
  allowSources,
  arrangeLinks,
  onSitesChange,
  type Link,
  type Site,
  type SiteSource,
} from '@/lib/browser/sites';
import { queryBrowser } from '@/lib/frame/inputs';

/** The new tab's links. A list is undefined until the player grants its permission. */
export const useSites = defineStore('sites', () => {
  const lists = shallowRef<Partial<Record<SiteSource, Site[]>>>({});
  const areIconsAllowed = shallowRef(false);
  const iconsByAddress = shallowReactive(new Map<string, string | undefined>());
  const refused = shallowRef<SiteSource>();
  let latestRequest = 0;

  const links = computed(() => arrangeLinks(lists.value));

  /** Call this before the sites are shown, so that their icons do not pop in. */
  async function loadIcons(sites: Site[]): Promise<void> {
    const addresses = areIconsAllowed.value ? sites.flatMap(({ icon }) => icon ?? []) : [];
    const icons = await readIcons(addresses);
    addresses.forEach((address, index) => iconsByAddress.set(address, icons[index]));
  }

  function iconOf({ icon, host }: Link): string | undefined {
    // Firefox gives no icons for bookmarks, so a bookmark takes that of a most visited site on the same host.
    if (import.meta.env.BROWSER === 'firefox')
      return icon ?? lists.value.topSites?.find((site) => site.host === host)?.icon;
    return icon && areIconsAllowed.value ? iconsByAddress.get(icon) : undefined;
  }

  async function load(): Promise<void> {
    const request = ++latestRequest;
    const [topSites, bookmarks, icons] = await Promise.all([
      queryBrowser('topSites').catch(() => undefined),
      queryBrowser('bookmarks').catch(() => undefined),
      queryBrowser('icons').catch(() => false),
    ]);
    if (request !== latestRequest) return;
    areIconsAllowed.value = icons;
    await loadIcons(arrangeLinks({ topSites, bookmarks }).shown);
    if (request === latestRequest) lists.value = { topSites, bookmarks };
  }

  function onChange(): void {
    // A permission that was just granted brings new events to listen to.
    follow();
    void load();
  }

  function follow(): void {
    onSitesChange(onChange);
  }

  async function allow(sources: SiteSource[], isAllowed: boolean): Promise<void> {
    const succeeded = await allowSources(sources, isAllowed).catch(() => false);
    refused.value = isAllowed && !succeeded ? sources[0] : undefined;
    await load();
  }

  const hasAny = computed(() => links.value.shown.length > 0);

  return { hasAny, lists, links, areIconsAllowed, refused, iconOf, loadIcons, load, follow, allow };
});
