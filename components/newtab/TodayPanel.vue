<script setup lang="ts">
import { computed } from 'vue';
import { monthOf } from '@/lib/game/archive';
import { dateText } from '@/lib/strings/dates';
import { newTabText } from '@/lib/strings/stats';
import { useClock } from '@/stores/clock';
import { useGame } from '@/stores/game';
import { useHistory } from '@/stores/history';
import { useSettings } from '@/stores/settings';
import MonthCalendar from '../archive/MonthCalendar.vue';

const [clock, game, settings] = [useClock(), useGame(), useSettings()];
const history = computed(() => (settings.values.showCalendar ? useHistory() : undefined));
</script>

<template>
  <aside :aria-label="newTabText.today">
    <div v-if="settings.values.showClock">
      <p class="time" data-clock>{{ dateText.time(clock.now) }}</p>
      <p class="date">{{ dateText.long(clock.today) }}</p>
    </div>
    <section v-if="history" class="card stack">
      <h2 class="heading">{{ dateText.month(clock.today) }}</h2>
      <MonthCalendar
        :month="monthOf(clock.today)"
        :today="clock.today"
        :game-on="(day) => history?.dailies.get(day)"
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
