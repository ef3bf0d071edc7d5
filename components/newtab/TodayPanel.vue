<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useToday } from '@/stores/progress/today';
import { useSettings } from '@/stores/settings/settings';
import { TodayList } from '../parts';
import CalendarCard from './CalendarCard.vue';
import ClockAndDate from './ClockAndDate.vue';

const settings = useSettings();
const today = useToday();
</script>

<template>
  <aside :aria-label="text.newTab.today">
    <ClockAndDate v-if="settings.values.showClock" />
    <section v-if="today.hasSeveral" class="card stack">
      <h2 class="heading">{{ text.today.done(today.tally) }}</h2>
      <TodayList />
    </section>
    <CalendarCard v-if="settings.values.showCalendar" />
  </aside>
</template>
