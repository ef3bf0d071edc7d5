<script setup lang="ts">
import type { Stats } from '@/lib/game/stats';
import { text } from '@/lib/text/catalogue';
import GuessDistribution from './GuessDistribution.vue';
import StatFigures from './StatFigures.vue';

defineProps<{ title: string; stats: Stats; heading: 'h2' | 'h3' }>();
</script>

<template>
  <section class="card stack">
    <component :is="heading" class="heading">{{ title }}</component>
    <StatFigures :stats />
    <p class="heading" aria-hidden="true">{{ text.stats.distribution }}</p>
    <GuessDistribution :stats />
    <slot />
  </section>
</template>

<style scoped>
section {
  gap: 9px;
}
</style>
