<script setup lang="ts">
import IconStreak from '~icons/mdi/fire';
import { text } from '@/lib/text/catalogue';

/** A streak of `dailies` is counted in days, and one of `tallies` in wins. */
defineProps<{ count: number; kind: keyof typeof text.result.streaks }>();
</script>

<template>
  <p class="streak" :data-streak="count">
    <span class="unseen">{{ `${text.result.streaks[kind]({ count })} ` }}</span>
    <b aria-hidden="true"><IconStreak />{{ count }}</b>
    <span class="note" aria-hidden="true">{{ text.result.streakUnits[kind]({ count }) }}</span>
  </p>
</template>

<style scoped>
.streak {
  position: relative;
  display: grid;
  flex: none;
  align-content: start;
  justify-items: end;
}

b {
  display: flex;
  align-items: center;
  gap: 1px;
  font-size: var(--headline, 26px);
  font-weight: 800;
  letter-spacing: -0.02em;
  line-height: 1.15;
}

svg {
  color: var(--present);
  font-size: 0.85em;
}
</style>
