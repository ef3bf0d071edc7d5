<script setup lang="ts">
import { monthOf } from '@/lib/game/archive';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useSettings } from '@/stores/settings/settings';
import MonthCalendar from '../archive/MonthCalendar.vue';

const clock = useClock();
const game = useGame();
const settings = useSettings();
const figures = useFigures();
</script>

<template>
  <aside :aria-label="text.newTab.today">
    <div v-if="settings.values.showClock">
      <p class="time" data-clock>{{ dateText.time(clock.now, settings.values.clockFormat) }}</p>
      <p class="date">{{ dateText.long(clock.today) }}</p>
    </div>
    <section v-if="settings.values.showCalendar" class="card stack">
      <h2 class="heading">{{ dateText.month(clock.today) }}</h2>
      <MonthCalendar
        :month="monthOf(clock.today)"
        :today="clock.today"
        :played-on="(day) => figures.days[day]?.[0]"
        @open="game.choose('daily', $event)"
      />
    </section>
  </aside>
</template>

<style scoped>
.time {
  font-size: 52px;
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
