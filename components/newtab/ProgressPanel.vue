<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@/lib/text/catalogue';
import { useFigures } from '@/stores/progress/figures';
import { useSettings } from '@/stores/settings/settings';
import { useSites } from '@/stores/settings/sites';
import StatsCard from '../stats/StatsCard.vue';
import SiteShortcuts from './SiteShortcuts.vue';

const figures = useFigures();
const settings = useSettings();
const sites = useSites();
const shown = computed(() => (settings.values.showStats ? figures.shown : undefined));
</script>

<template>
  <aside v-if="shown || sites.list?.length" :aria-label="text.newTab.progress">
    <StatsCard v-if="shown" heading="h2" :title="shown.title" :stats="shown.stats" />
    <SiteShortcuts v-if="sites.list?.length" :sites="sites.list" />
  </aside>
</template>
