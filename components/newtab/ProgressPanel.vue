<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@/lib/text/catalogue';
import { useFigures } from '@/stores/progress/figures';
import { useWelcome } from '@/stores/progress/welcome';
import { useSettings } from '@/stores/settings/settings';
import { useSites } from '@/stores/settings/sites';
import StatsCard from '../stats/StatsCard.vue';
import BookmarksBar from './BookmarksBar.vue';
import SiteShortcuts from './SiteShortcuts.vue';
import WelcomeCard from './WelcomeCard.vue';

const figures = useFigures();
const settings = useSettings();
const sites = useSites();
const welcome = useWelcome();
const shown = computed(() => (settings.values.showStats ? figures.shown : undefined));
const topSites = computed(() => sites.lists.topSites ?? []);
const bookmarks = computed(() => sites.lists.bookmarks ?? []);
</script>

<template>
  <aside v-if="shown || topSites.length + bookmarks.length > 0" :aria-label="text.newTab.progress">
    <WelcomeCard v-if="shown && welcome.isDue" />
    <StatsCard
      v-else-if="shown"
      heading="h2"
      :figures="shown"
      :name="shown.track.kind === 'daily' ? text.stats.title : undefined"
    />
    <BookmarksBar v-if="bookmarks.length > 0" :sites="bookmarks" />
    <SiteShortcuts v-if="topSites.length > 0" :sites="topSites" />
  </aside>
</template>
