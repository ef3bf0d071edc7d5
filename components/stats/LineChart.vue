<script setup lang="ts">
import type { Day } from '@/lib/game/calendar';
import { dateText } from '@/lib/text/dates';

const props = defineProps<{
  /** Each has two values or more. A second line is dashed. */
  lines: number[][];
  /** Evenly spaced, from the lowest. */
  levels: number[];
  from: Day;
  to: Day;
  inWords: string;
}>();
const PLOT = { left: 28, right: 294, top: 8, bottom: 78 };

function heightOf(value: number): number {
  const low = props.levels[0] ?? 0;
  const high = props.levels.at(-1) ?? 1;
  return PLOT.bottom - ((value - low) / (high - low)) * (PLOT.bottom - PLOT.top);
}

const dotsOf = (values: number[]): [x: number, y: number][] =>
  values.map((value, index) => [
    PLOT.left + (index / (values.length - 1)) * (PLOT.right - PLOT.left),
    heightOf(value),
  ]);
</script>

<template>
  <svg viewBox="0 0 300 100" role="img" :aria-label="inWords">
    <g v-for="level in levels" :key="level">
      <line :x1="PLOT.left - 6" x2="300" :y1="heightOf(level)" :y2="heightOf(level)" />
      <text x="0" :y="heightOf(level) + 3.5">{{ level }}</text>
    </g>
    <polyline v-for="(values, index) in lines" :key="index" :points="dotsOf(values).join(' ')" />
    <circle v-for="([x, y], index) in dotsOf(lines[0] ?? [])" :key="index" :cx="x" :cy="y" r="3" />
    <text :x="PLOT.left - 6" y="97">{{ dateText.medium(from) }}</text>
    <text x="300" y="97" text-anchor="end">{{ dateText.medium(to) }}</text>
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

  & + polyline {
    stroke: var(--text-soft);
    stroke-dasharray: 4 3;
  }
}

circle {
  fill: var(--text);
}
</style>
