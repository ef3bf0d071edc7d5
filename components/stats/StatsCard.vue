<script setup lang="ts">
import { computed } from 'vue';
import { modeOf, trackName, withLanguageName } from '@/lib/modes';
import type { Figures } from '@/lib/stats/figures';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { listOf } from '@/lib/text/phrases';
import GuessDistribution from './GuessDistribution.vue';
import NoGamesYet from './NoGamesYet.vue';
import StatFigures from './StatFigures.vue';

/** `name` takes the place of the track's own. */
const props = defineProps<{ figures: Figures; heading: 'h2' | 'h3'; name?: string }>();

const title = computed(() => {
  const { track, since } = props.figures;
  const name = props.name ? withLanguageName(props.name, track.language) : trackName(track);
  return since ? text.stats.since({ title: name, date: dateText.date(new Date(since * 1000)) }) : name;
});
</script>

<template>
  <section class="card stack">
    <component :is="heading" class="heading">{{ title }}</component>
    <NoGamesYet v-if="figures.played === 0" />
    <!-- The figures stay in the page while they are hidden, because the page contract promises them. -->
    <StatFigures v-show="figures.played > 0" :stats="figures" />
    <slot name="streak" />
    <template v-if="figures.played > 0">
      <p class="heading" aria-hidden="true">{{ text.stats.distribution }}</p>
      <GuessDistribution :stats="figures" :rules="modeOf(figures.track)" />
    </template>
    <p v-if="figures.includes.length > 0" class="note" data-includes>
      {{ text.stats.includes({ count: figures.includes.length, names: listOf(figures.includes) }) }}
    </p>
    <slot />
  </section>
</template>

<style scoped>
section {
  gap: 9px;
  overflow-wrap: anywhere;
}
</style>
