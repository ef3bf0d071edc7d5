<script setup lang="ts">
import { computed } from 'vue';
import type { TrendPoint } from '@/lib/stats/insights';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { averageText } from '@/lib/text/phrases';
import LineChart from './LineChart.vue';

const props = defineProps<{ points: TrendPoint[] }>();
const MOST_STEPS = 6;

const levels = computed(() => {
  const averages = props.points.map((point) => point.average);
  const low = Math.floor(Math.min(...averages));
  const high = Math.max(low + 1, Math.ceil(Math.max(...averages)));
  const step = Math.ceil((high - low) / MOST_STEPS);
  return Array.from({ length: Math.ceil((high - low) / step) + 1 }, (_, index) => low + index * step);
});

const inWords = computed(() =>
  props.points
    .map(({ from, average }) =>
      text.stats.trendPoint({ date: dateText.medium(from), average: averageText(average) }),
    )
    .join('; '),
);
</script>

<template>
  <LineChart
    :lines="[points.map(({ average }) => average)]"
    :levels
    :from="points[0]?.from ?? ''"
    :to="points.at(-1)?.to ?? ''"
    :in-words
  />
</template>
