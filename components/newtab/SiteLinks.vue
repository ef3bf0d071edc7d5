<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import IconMore from '~icons/mdi/dots-horizontal';
import type { Site } from '@/lib/browser/sites';
import { text } from '@/lib/text/catalogue';
import { useSites } from '@/stores/settings/sites';
import BookmarkItem from './BookmarkItem.vue';
import BookmarkMenu from './BookmarkMenu.vue';

const sites = useSites();
// What does not fit goes in a last folder, as on the browser's own bar.
const more = computed<Site>(() => ({ name: text.newTab.moreBookmarks, folderId: '' }));
const opened = shallowRef<{ folder: Site; button: HTMLElement }>();

function toggle(folder: Site, event: MouseEvent): void {
  const button = event.currentTarget as HTMLElement;
  opened.value = opened.value?.button === button ? undefined : { folder, button };
}
</script>

<template>
  <nav :aria-label="text.newTab.links" data-bookmarks>
    <BookmarkItem
      v-for="(site, index) in sites.links.shown"
      :key="index"
      :site
      large
      :aria-expanded="site.url ? undefined : opened?.folder === site"
      @click="site.url || toggle(site, $event)"
    />
    <BookmarkItem
      v-if="sites.links.more.length > 0"
      :site="more"
      large
      :aria-expanded="opened?.folder === more"
      @click="toggle(more, $event)"
    >
      <IconMore aria-hidden="true" />
    </BookmarkItem>
    <BookmarkMenu
      v-if="opened"
      :key="opened.folder.folderId"
      v-bind="opened"
      :content="opened.folder === more ? sites.links.more : undefined"
      @close="opened = undefined"
    />
  </nav>
</template>

<style scoped>
/* The page around the links sets `--link-width`, and `--plate` for the size of their icons. */
nav {
  display: flex;
  flex-wrap: wrap;
  justify-content: var(--link-alignment, start);
}
</style>
