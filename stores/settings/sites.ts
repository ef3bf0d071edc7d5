import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { allowSource, onSitesChange, type Site, type SiteSource } from '@/lib/browser/sites';
import { ask } from '@/lib/frame/basis';

/** The new tab's shortcuts. A source that the player has not allowed has no list. */
export const useSites = defineStore('sites', () => {
  const lists = shallowRef<Partial<Record<SiteSource, Site[]>>>({});
  const refused = shallowRef<SiteSource>();
  let latestTurn = 0;

  async function load(): Promise<void> {
    const turn = ++latestTurn;
    const reads = [ask('topSites'), ask('bookmarks')].map((read) => read.catch(() => undefined));
    const [topSites, bookmarks] = await Promise.all(reads);
    if (turn === latestTurn) lists.value = { topSites, bookmarks };
  }

  function onChange(): void {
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
