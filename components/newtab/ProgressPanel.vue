<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@/lib/text/catalogue';
import { useFigures } from '@/stores/progress/figures';
import { useWelcome } from '@/stores/progress/welcome';
import { useSettings } from '@/stores/settings/settings';
import { useSites } from '@/stores/settings/sites';
import StatsCard from '../stats/StatsCard.vue';
import { SiteLinks, WelcomeCard } from '../parts';
import LinksOffer from './LinksOffer.vue';

const figures = useFigures();
const settings = useSettings();
const sites = useSites();
const welcome = useWelcome();
const shown = computed(() => (settings.values.showStats ? figures.shown : undefined));
</script>

<template>
  <aside :aria-label="text.newTab.progress">
    <SiteLinks v-if="sites.hasAny" class="links" />
    <LinksOffer />
    <WelcomeCard v-if="shown && welcome.isDue" />
    <StatsCard
      v-else-if="shown"
      heading="h2"
      :figures="shown"
      :name="shown.track.kind === 'daily' ? text.stats.title : undefined"
    />
  </aside>
</template>

<style scoped>
.links {
  --plate: 44px;
  --link-width: 25%;
}
</style>
