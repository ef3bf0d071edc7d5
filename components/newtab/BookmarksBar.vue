<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Site } from '@/lib/browser/sites';
import { text } from '@/lib/text/catalogue';
import BookmarkItem from './BookmarkItem.vue';
import BookmarkMenu from './BookmarkMenu.vue';

const props = defineProps<{ sites: Site[] }>();

const PLACES = 12;

// What does not fit goes in a last folder, as on the browser's own bar.
const fitting = computed(() => (props.sites.length > PLACES ? PLACES - 1 : PLACES));
const more = computed<Site>(() => ({ name: text.newTab.moreBookmarks, folderId: '' }));
const shown = computed(() =>
  props.sites.slice(0, fitting.value).concat(props.sites.length > PLACES ? more.value : []),
);
const opened = shallowRef<{ folder: Site; button: HTMLElement }>();

function toggle(folder: Site, event: MouseEvent): void {
  const button = event.currentTarget as HTMLElement;
  opened.value = opened.value?.button === button ? undefined : { folder, button };
}
</script>

<template>
  <nav class="card" :aria-label="text.newTab.bookmarks" data-bookmarks>
    <BookmarkItem
      v-for="(site, index) in shown"
      :key="index"
      :site
      :aria-expanded="site.url ? undefined : opened?.folder === site"
      @click="site.url || toggle(site, $event)"
    />
    <BookmarkMenu
      v-if="opened"
      :key="opened.folder.folderId"
      v-bind="opened"
      :content="opened.folder === more ? sites.slice(fitting) : undefined"
      @close="opened = undefined"
    />
  </nav>
</template>

<style scoped>
nav {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  padding: 8px;
}
</style>
