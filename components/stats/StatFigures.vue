<script setup lang="ts">
import { computed } from 'vue';
import type { Figures } from '@/lib/stats/figures';
import { text } from '@/lib/text/catalogue';

const props = defineProps<{ stats: Figures }>();
const figures = computed(() => ({
  played: props.stats.played,
  'win-rate': props.stats.winRate,
  'current-streak': props.stats.currentStreak,
  'max-streak': props.stats.maxStreak,
}));
// No figure is longer than the games played, or than 100 per cent.
const digits = computed(() => String(Math.max(props.stats.played, 100)).length);
</script>

<template>
  <dl :style="{ '--digits': digits }">
    <div v-for="(value, name) in figures" :key="name">
      <dt>{{ text.stats.figures[name] }}</dt>
      <dd :data-stat="name">{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: 8px;
  text-align: center;
}

div {
  display: flex;
  flex-direction: column-reverse;
  justify-content: start;
}

dt {
  color: var(--text-soft);
  font-size: 11px;
  line-height: 1.2;
}

dd {
  font-size: min(27px, 0.28 * var(--figures-width, min(100vw - 56px, 400px)) / var(--digits));
  font-weight: 700;
  line-height: 1.15;
}
</style>
