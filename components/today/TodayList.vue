<script setup lang="ts">
import { computed } from 'vue';
import { dailyName } from '@/lib/modes';
import type { DailyToday } from '@/lib/stats/today';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useToday } from '@/stores/progress/today';
import { openGame } from '../play/open-game';
import ProgressMark from './ProgressMark.vue';

const today = useToday();
const views = useViews();

function noteOf(daily: DailyToday): string {
  const { currentStreak, missedDays } = daily;
  const parts = [
    missedDays.length > 0
      ? text.catchUp.missedDays({ count: missedDays.length })
      : text.today.progress({ ...daily }),
    currentStreak > 0 && text.result.streaks.dailies({ count: currentStreak }),
  ];
  return parts.filter(Boolean).join(' · ');
}

const rows = computed(() =>
  today.dailies.map((daily) => ({
    daily,
    id: `${daily.track.kind}:${daily.track.language}`,
    note: noteOf(daily),
    // A tick would say that the daily is done, which it is not while it has missed days.
    mark: daily.missedDays.length > 0 && daily.progress === 'won' ? 'begun' : daily.progress,
  })),
);
</script>

<template>
  <ul>
    <li v-for="{ daily, id, note, mark } in rows" :key="id">
      <button
        type="button"
        :data-daily="id"
        :data-progress="daily.progress"
        :aria-current="daily === today.onBoard || undefined"
        @click="openGame({ ...daily.track, date: daily.missedDays[0] })"
      >
        <ProgressMark :progress="mark" />
        <b>{{ `${dailyName(daily.track, today.namesLanguages)} ` }}</b>
        <span class="note">
          {{ note }}
          <strong v-if="daily.isLastChance">{{ text.catchUp.lastChance }}</strong>
        </span>
      </button>
    </li>
  </ul>
  <button
    v-if="today.isComplete"
    type="button"
    class="button"
    data-action="share-day"
    @click="views.open('share', 'day')"
  >
    {{ text.today.share }}
  </button>
</template>

<style scoped>
ul {
  margin: -6px -8px;
  list-style: none;
}

[data-daily] {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: 10px;
  width: 100%;
  padding: 6px 8px;
  border-radius: 10px;
  line-height: 1.25;
  text-align: left;
  outline-offset: -2px;

  & > :first-child {
    grid-row: span 2;
  }

  &:is(:hover, [aria-current]) {
    background: var(--raised);
  }
}

b,
strong {
  font-weight: 600;
}

strong {
  display: block;
  color: var(--text);
}
</style>
