<script setup lang="ts">
import type { Stats } from '@/lib/stats/stats';
import { text } from '@/lib/text/catalogue';
import { listOf } from '@/lib/text/phrases';
import GuessDistribution from './GuessDistribution.vue';
import StatFigures from './StatFigures.vue';

defineProps<{
  title: string;
  stats: Stats;
  heading: 'h2' | 'h3';
  /** The other games whose records are in the figures. */
  includes?: string[];
  fewest?: number;
}>();
</script>

<template>
  <section class="card stack">
    <component :is="heading" class="heading">{{ title }}</component>
    <StatFigures :stats />
    <p class="heading" aria-hidden="true">{{ text.stats.distribution }}</p>
    <GuessDistribution :stats :fewest />
    <p v-if="includes?.length" class="note" data-includes>
      {{ text.stats.includes({ count: includes.length, names: listOf(includes) }) }}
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
