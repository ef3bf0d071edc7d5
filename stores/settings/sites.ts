import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { allowSource, onSitesChange, type Site, type SiteSource } from '@/lib/browser/sites';
import { queryBrowser } from '@/lib/frame/inputs';

/** The new tab's shortcuts. A list is undefined until the player grants its permission. */
export const useSites = defineStore('sites', () => {
  const lists = shallowRef<Partial<Record<SiteSource, Site[]>>>({});
  const refused = shallowRef<SiteSource>();
  let latestRequest = 0;

  async function load(): Promise<void> {
    const request = ++latestRequest;
    const reads = [queryBrowser('topSites'), queryBrowser('bookmarks')].map((read) =>
      read.catch(() => undefined),
    );
    const [topSites, bookmarks] = await Promise.all(reads);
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

  async function allow(source: SiteSource, isAllowed: boolean): Promise<void> {
    const succeeded = await allowSource(source, isAllowed).catch(() => false);
    refused.value = isAllowed && !succeeded ? source : undefined;
    await load();
  }

  const hasAny = computed(() => Object.values(lists.value).some((list) => list?.length));

  return { hasAny, lists, refused, load, follow, allow };
});
