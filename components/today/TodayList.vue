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

function streakText({ currentStreak: count, savableStreak: streak }: DailyToday): string | false {
  if (streak > 0) return text.today.finishYesterday({ streak });
  return count > 0 && text.result.streaks.dailies({ count });
}

const rows = computed(() =>
  today.dailies.map((daily) => ({
    daily,
    id: `${daily.track.kind}:${daily.track.language}`,
    note: [text.today.progress({ ...daily }), streakText(daily)].filter(Boolean).join(' · '),
  })),
);
</script>

<template>
  <ul>
    <li v-for="{ daily, id, note } in rows" :key="id">
      <button
        type="button"
        :data-daily="id"
        :data-progress="daily.progress"
        :aria-current="daily === today.onBoard || undefined"
        @click="openGame(daily.track)"
      >
        <ProgressMark :progress="daily.progress" />
        <b>{{ `${dailyName(daily.track, today.namesLanguages)} ` }}</b>
        <span class="note">{{ note }}</span>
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

b {
  font-weight: 600;
}
</style>
