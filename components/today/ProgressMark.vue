<script setup lang="ts">
import IconWon from '~icons/mdi/check';
import IconLost from '~icons/mdi/close';
import type { DailyToday } from '@/lib/stats/today';

defineProps<{ progress: DailyToday['progress'] }>();
</script>

<template>
  <span class="mark" :class="progress" aria-hidden="true">
    <IconWon v-if="progress === 'won'" />
    <IconLost v-else-if="progress === 'lost'" />
  </span>
</template>

<style scoped>
.mark {
  display: grid;
  flex: none;
  place-content: center;
  width: var(--mark, 24px);
  height: var(--mark, 24px);
  border: 1px solid var(--line);
  border-radius: 25%;
  font-size: calc(var(--mark, 24px) * 0.55);
}

.begun {
  border: 1.5px dashed var(--text);
}

.won {
  border-color: transparent;
  background: var(--correct);
  color: var(--on-correct);
}

.lost {
  border-color: var(--edge);
  background: var(--absent);
  color: var(--on-absent);
}
</style>
