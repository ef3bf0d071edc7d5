<script setup lang="ts">
import { computed, ref } from 'vue';
import { daysOfMonth, dayStateOf, type DayProgress } from '@/lib/game/archive';
import { weekdayOf, type Day } from '@/lib/game/calendar';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { weekdaysInOrder } from '@/lib/text/week';
import { moveFocus } from '../common/roving-focus';
import './days.css';

const props = defineProps<{ month: Day; today: Day; playedOn: (day: Day) => DayProgress | undefined }>();
const emit = defineEmits<{ open: [day: Day] }>();

const weekdays = weekdaysInOrder();
const days = computed(() =>
  daysOfMonth(props.month).map((day) => ({ day, state: dayStateOf(day, props.playedOn(day), props.today) })),
);

const focused = ref<Day>();
const tabStop = computed(() => {
  const open = days.value.filter(({ state }) => state !== 'closed').map(({ day }) => day);
  return open.find((day) => day === focused.value) ?? open.at(-1);
});

const dayAt = ({ target }: Event): Day | undefined => (target as HTMLElement).dataset.day;

function open(event: MouseEvent): void {
  const day = dayAt(event);
  if (day) emit('open', day);
}
</script>

<template>
  <div
    class="calendar"
    role="toolbar"
    :aria-label="dateText.monthAndYear(month)"
    @keydown="moveFocus"
    @focusin="focused = dayAt($event)"
    @click="open"
  >
    <span v-for="weekday in weekdays" :key="weekday" class="weekday" aria-hidden="true">
      {{ dateText.weekday(weekday, 'narrow') }}
    </span>
    <button
      v-for="({ day, state }, index) in days"
      :key="day"
      type="button"
      class="day"
      :style="index === 0 ? { gridColumn: weekdays.indexOf(weekdayOf(day)) + 1 } : undefined"
      :data-day="day"
      :data-day-state="state"
      :disabled="state === 'closed'"
      :tabindex="day === tabStop ? 0 : -1"
      :aria-label="
        text.archive.day({ date: dateText.long(day), state: text.archive.dayStates[state].toLowerCase() })
      "
      :aria-current="day === today ? 'date' : undefined"
      :title="text.archive.dayStates[state]"
    >
      {{ index + 1 }}
    </button>
  </div>
</template>

<style scoped>
.calendar {
  display: grid;
  grid-template-columns: repeat(7, minmax(0, 1fr));
  gap: 5px;
  font-size: 12px;
  text-align: center;
}

.weekday {
  padding-block: 4px;
  color: var(--text-soft);
  font-weight: 700;
}

.day {
  aspect-ratio: 1.1;

  &:hover:enabled,
  &[aria-current]:not([data-day-state='unfinished']) {
    box-shadow:
      0 0 0 1px var(--surface),
      0 0 0 2.5px var(--text);
  }

  &:disabled {
    cursor: default;
  }
}
</style>
