<script setup lang="ts">
import { computed } from 'vue';
import type { TrendPoint } from '@/lib/game/insights';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { averageText } from '@/lib/text/phrases';

const props = defineProps<{ points: TrendPoint[] }>();
const PLOT = { left: 22, right: 294, top: 8, bottom: 78 };

const levels = computed(() => {
  const averages = props.points.map((point) => point.average);
  const low = Math.floor(Math.min(...averages));
  const high = Math.max(low + 1, Math.ceil(Math.max(...averages)));
  return Array.from({ length: high - low + 1 }, (_, step) => low + step);
});

function heightOf(guesses: number): number {
  const share = (guesses - (levels.value[0] ?? 0)) / (levels.value.length - 1);
  return PLOT.bottom - share * (PLOT.bottom - PLOT.top);
}

const dots = computed(() =>
  props.points.map((point, index) => ({
    x: PLOT.left + (index / (props.points.length - 1)) * (PLOT.right - PLOT.left),
    y: heightOf(point.average),
  })),
);

const inWords = computed(() =>
  props.points
    .map(({ from, average }) =>
      text.stats.trendPoint({ date: dateText.medium(from), average: averageText(average) }),
    )
    .join('; '),
);
</script>

<template>
  <svg viewBox="0 0 300 100" role="img" :aria-label="inWords">
    <g v-for="level in levels" :key="level">
      <line :x1="PLOT.left - 6" x2="300" :y1="heightOf(level)" :y2="heightOf(level)" />
      <text x="0" :y="heightOf(level) + 3.5">{{ level }}</text>
    </g>
    <polyline :points="dots.map(({ x, y }) => `${x},${y}`).join(' ')" />
    <circle v-for="({ x, y }, index) in dots" :key="index" :cx="x" :cy="y" r="3" />
    <text :x="PLOT.left - 6" y="97">{{ dateText.medium(points[0]?.from ?? '') }}</text>
    <text x="300" y="97" text-anchor="end">{{ dateText.medium(points.at(-1)?.to ?? '') }}</text>
  </svg>
</template>

<style scoped>
line {
  stroke: var(--line);
  stroke-opacity: 0.35;
}

text {
  fill: var(--text-soft);
  font-size: 10px;
}

polyline {
  fill: none;
  stroke: var(--accent);
  stroke-linejoin: round;
  stroke-width: 2;
}

circle {
  fill: var(--text);
}
</style>
