<script setup lang="ts">
import { shallowRef } from 'vue';
import IconLinks from '~icons/mdi/bookmark-outline';
import { text } from '@/lib/text/catalogue';
import { useSites } from '@/stores/settings/sites';
import IconButton from '../common/IconButton.vue';
import BookmarkMenu from './BookmarkMenu.vue';

// A window that is too small for the panels has the links in a menu, which this button in the header opens.

const sites = useSites();
const opener = shallowRef<HTMLElement>();

function toggle(event: MouseEvent): void {
  opener.value = opener.value ? undefined : (event.currentTarget as HTMLElement);
}
</script>

<template>
  <IconButton
    data-action="links"
    :label="text.newTab.links"
    aria-haspopup="menu"
    :aria-expanded="opener !== undefined"
    @click="toggle"
  >
    <IconLinks aria-hidden="true" />
  </IconButton>
  <BookmarkMenu
    v-if="opener"
    :folder="{ name: text.newTab.links, folderId: '' }"
    :button="opener"
    :content="[...sites.links.shown, ...sites.links.more]"
    @close="opener = undefined"
  />
</template>
