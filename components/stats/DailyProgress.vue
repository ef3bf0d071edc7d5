<script setup lang="ts">
import { computed } from 'vue';
import IconReached from '~icons/mdi/star';
import IconAhead from '~icons/mdi/star-outline';
import { useCoachProgress } from '@/composables/coach/progress';
import { useHasWholeMonth } from '@/composables/stats/milestones';
import type { Game } from '@/lib/game/game';
import { hasReached, MILESTONES, progressTowards } from '@/lib/stats/milestones';
import type { Stats } from '@/lib/stats/stats';
import { text } from '@/lib/text/catalogue';
import { milestoneText } from '@/lib/text/milestones';
import ViewSection from '../common/ViewSection.vue';
import SkillTrend from './SkillTrend.vue';

/** The dailies that count, oldest first, and their figures. */
const props = defineProps<{ games: Game[]; stats: Stats }>();
const coach = useCoachProgress(() => props.games);

const hasWholeMonth = useHasWholeMonth(() => props.games);
const milestones = computed(() =>
  MILESTONES.map((milestone) => ({
    name: milestoneText(milestone),
    count: progressTowards(milestone, props.stats),
    goal: 'count' in milestone ? milestone.count : 1,
    isReached: hasReached(milestone, props.stats, {
      month: hasWholeMonth.value,
      flawless: coach.hasFlawless,
    }),
  })),
);
</script>

<template>
  <ViewSection
    v-if="coach.total > 0"
    :title="text.progress.title"
    :data-progress="coach.isWorking ? 'working' : 'done'"
  >
    <SkillTrend v-if="coach.current && games[0]" :progress="coach.current" :language="games[0].language" />
    <p v-if="coach.failure" class="error">{{ text.coach.failed({ cause: coach.failure }) }}</p>
    <label v-else-if="coach.isWorking" class="note working">
      {{ text.progress.working(coach) }}
      <progress :value="coach.marked" :max="coach.total" />
    </label>
    <p v-else class="note">{{ text.progress.about(coach) }}</p>
  </ViewSection>
  <ViewSection :title="text.milestones.title">
    <ul>
      <li v-for="{ name, isReached, count, goal } in milestones" :key="name" :data-reached="isReached">
        <component
          :is="isReached ? IconReached : IconAhead"
          role="img"
          :aria-label="isReached ? text.milestones.reached : text.milestones.ahead"
        />
        {{ name }}
        <label v-if="count !== undefined" class="towards" data-towards>
          <progress :value="count" :max="goal" />
          {{ text.milestones.progress({ count, goal }) }}
        </label>
      </li>
    </ul>
    <p class="note">{{ text.milestones.flawlessNote }}</p>
  </ViewSection>
</template>

<style scoped>
.working {
  display: grid;
  gap: 4px;
}

progress {
  width: 100%;
  height: 4px;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(125px, 1fr));
  gap: 6px 10px;
  margin: 0;
  padding: 0;
  font-size: 13px;
}

.towards {
  display: flex;
  grid-column: 2;
  align-items: center;
  gap: 6px;
  font-size: 11px;
  white-space: nowrap;

  & progress {
    min-width: 0;
    height: 10px;
  }
}

li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: start;
  column-gap: 5px;
  color: var(--text-soft);

  & svg {
    margin-top: 1px;
  }

  &[data-reached='true'] {
    color: var(--text);
    font-weight: 600;

    & svg {
      color: var(--accent);
    }
  }
}
</style>
