import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { allowTopSites, onPermissionChange, readTopSites, type Site } from '@/lib/browser/top-sites';

/** The player's most visited sites, where they have allowed it. */
export const useSites = defineStore('sites', () => {
  const list = shallowRef<Site[]>();
  const wasRefused = ref(false);

  async function load(): Promise<void> {
    list.value = await readTopSites().catch(() => undefined);
  }

  async function allow(isAllowed: boolean): Promise<void> {
    const succeeded = await allowTopSites(isAllowed).catch(() => false);
    wasRefused.value = isAllowed && !succeeded;
    await load();
  }

  return { list, load, follow: (): void => onPermissionChange(load), wasRefused, allow };
});
