<script setup lang="ts">
import { monthOf } from '@/lib/game/archive';
import { modeOf } from '@/lib/modes';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useFigures } from '@/stores/progress/figures';
import MonthCalendar from '../archive/MonthCalendar.vue';
import { openGame } from '../play/open-game';

const clock = useClock();
const figures = useFigures();
</script>

<template>
  <section class="card stack">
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
</template>
