<script setup lang="ts">
import { monthOf } from '@/lib/game/archive';
import { modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useFigures } from '@/stores/progress/figures';
import { useToday } from '@/stores/progress/today';
import { useSettings } from '@/stores/settings/settings';
import MonthCalendar from '../archive/MonthCalendar.vue';
import { openGame } from '../play/open-game';
import { TodayList } from '../parts';

const clock = useClock();
const settings = useSettings();
const figures = useFigures();
const today = useToday();
</script>

<template>
  <aside :aria-label="text.newTab.today">
    <div v-if="settings.values.showClock">
      <p class="time" data-clock>{{ dateText.time(clock.now, settings.values.clockFormat) }}</p>
      <p class="date">{{ dateText.long(clock.today) }}</p>
    </div>
    <section v-if="today.hasSeveral" class="card stack">
      <h2 class="heading">{{ text.today.done(today.tally) }}</h2>
      <TodayList />
    </section>
    <section v-if="settings.values.showCalendar" class="card stack">
      <h2 class="heading">
        {{ dateText.month(clock.today)
        }}{{ figures.daily.kind === 'daily' ? '' : ` · ${modeOf(figures.daily).name()}` }}
      </h2>
      <MonthCalendar
        :month="monthOf(clock.today)"
        :today="clock.today"
        :played-on="(day) => figures.days[day]"
        @open="openGame({ ...figures.daily, date: $event })"
      />
    </section>
  </aside>
</template>

<style scoped>
.time {
  font-size: min(52px, 0.22 * var(--figures-width));
  font-weight: 300;
  letter-spacing: -0.02em;
  line-height: 1.1;
  white-space: nowrap;
}

.date {
  margin-bottom: 4px;
  color: var(--text-soft);
}
</style>
