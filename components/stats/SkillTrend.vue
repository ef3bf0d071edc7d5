<script setup lang="ts">
import { computed } from 'vue';
import type { SkillProgress } from '@/lib/coach/progress';
import { lessonText } from '@/lib/coach/wording';
import type { Language } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import LineChart from './LineChart.vue';

const props = defineProps<{ progress: SkillProgress; language: Language }>();
const LEVELS = [0, 50, 100];

const lines = computed(() =>
  (['skill', 'luck'] as const).map((kind) => props.progress.trend.map((point) => point[kind])),
);
const inWords = computed(() =>
  props.progress.trend
    .map((point) => text.progress.point({ ...point, date: dateText.medium(point.from) }))
    .join('; '),
);
</script>

<template>
  <p class="means">
    <span class="skill"
      >{{ text.coach.skill }} <b data-stat="skill">{{ progress.skill }}</b></span
    >
    <span class="luck"
      >{{ text.coach.luck }} <b data-stat="luck">{{ progress.luck }}</b></span
    >
  </p>
  <LineChart
    v-if="progress.trend.length > 0"
    :lines
    :levels="LEVELS"
    :from="progress.trend[0]?.from ?? ''"
    :to="progress.trend.at(-1)?.to ?? ''"
    :in-words
  />
  <div v-if="progress.habit" :data-habit="progress.habit.habit">
    <p class="note">{{ text.progress.habit(progress.habit) }}</p>
    <p>
      <b>{{ text.coach.habits[progress.habit.habit].name }}</b>
    </p>
    <p class="lesson">{{ lessonText(progress.habit.habit, language) }}</p>
  </div>
</template>

<style scoped>
.means {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;

  & span {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  & span::before {
    content: '';
    width: 18px;
    border-top: 2px solid var(--accent);
  }

  & .luck::before {
    border-top: 2px dashed var(--text-soft);
  }

  & b {
    font-size: 16px;
  }
}

.lesson {
  font-size: 13px;
}
</style>
