<script setup lang="ts">
import { useSites } from '@/stores/settings/sites';
import BookmarksBar from './BookmarksBar.vue';
import SiteShortcuts from './SiteShortcuts.vue';

const sites = useSites();
</script>

<template>
  <BookmarksBar v-if="sites.lists.bookmarks?.length" :sites="sites.lists.bookmarks" />
  <SiteShortcuts v-if="sites.lists.topSites?.length" :sites="sites.lists.topSites" />
</template>
