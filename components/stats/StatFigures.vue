<script setup lang="ts">
import { computed } from 'vue';
import type { Stats } from '@/lib/game/stats';
import { statsText } from '@/lib/strings/stats';

const props = defineProps<{ stats: Stats }>();
const figures = computed(() => ({
  played: props.stats.played,
  'win-rate': props.stats.winRate,
  'current-streak': props.stats.currentStreak,
  'max-streak': props.stats.maxStreak,
}));
</script>

<template>
  <dl :class="{ many: stats.played >= 1000 }">
    <div v-for="(value, name) in figures" :key="name">
      <dt>{{ statsText.figures[name] }}</dt>
      <dd :data-stat="name">{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  justify-content: space-between;
  gap: 6px;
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
}

dd {
  font-size: 27px;
  font-weight: 700;
  line-height: 1.15;

  .many & {
    font-size: 21px;
  }
}
</style>
