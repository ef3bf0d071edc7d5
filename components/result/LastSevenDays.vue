<script setup lang="ts">
import { startOfDay, type Day } from '@/lib/game/calendar';
import type { RecentDay } from '@/lib/stats/last-seven-days';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';

/** The `current` date gets a ring. */
defineProps<{ days: RecentDay[]; current?: Day }>();

const weekdayOf = (date: Day, width: 'narrow' | 'long'): string =>
  dateText.weekday(startOfDay(date).getDay(), width);
const labelOf = ({ date, state }: RecentDay): string =>
  text.archive.day({ date: weekdayOf(date, 'long'), state: text.result.dayStates[state] });
</script>

<template>
  <div class="days" role="group" :aria-label="text.result.lastSevenDays">
    <span
      v-for="day in days"
      :key="day.date"
      role="img"
      :title="labelOf(day)"
      :aria-label="labelOf(day)"
      :aria-current="day.date === current ? 'date' : undefined"
      :data-recent-day="day.state"
      >{{ weekdayOf(day.date, 'narrow') }}</span
    >
  </div>
</template>

<style scoped>
.days {
  display: flex;
  gap: 6px;
}

/* Each state has a fill or a stroke of its own, so that none rests on colour. */
span {
  display: grid;
  flex: 1;
  place-content: center;
  min-height: var(--day-height, 30px);
  border: 1px solid var(--edge);
  border-radius: 8px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 700;
  line-height: 1;
}

[aria-current] {
  outline: 2px solid var(--line);
  outline-offset: 1.5px;
}

[data-recent-day='won'] {
  outline-color: var(--correct);
  background: var(--correct);
  color: var(--on-correct);
}

[data-recent-day='lost'] {
  /* The whole square is struck out, because a struck S looks like a 6. */
  background:
    linear-gradient(to top left, transparent 47%, var(--line) 49% 51%, transparent 53%), var(--absent);
  color: var(--on-absent);
}

[data-recent-day='open'] {
  border: 1.5px dashed var(--line);
  color: var(--text);
}

[data-recent-day='uncounted'] {
  border-color: var(--line);
}

[data-recent-day='missed'] {
  border-color: transparent;
  background: color-mix(in srgb, var(--raised) 45%, transparent);
  font-weight: 400;
}
</style>
