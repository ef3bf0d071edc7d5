<script setup lang="ts">
import { computed } from 'vue';
import { useCoachProgress } from '@/composables/coach/progress';
import { useHasWholeMonth } from '@/composables/stats/milestones';
import { isClassic } from '@/lib/game/rules';
import { modeOf, trackName } from '@/lib/modes';
import { countedDailies } from '@/lib/stats/dailies';
import type { Figures } from '@/lib/stats/figures';
import { hasReached, MILESTONES } from '@/lib/stats/milestones';
import { text } from '@/lib/text/catalogue';
import { milestoneText } from '@/lib/text/milestones';
import { useClock } from '@/stores/page/clock';
import { useHistory } from '@/stores/progress/history';
import { useSummary } from '@/stores/progress/summary';

/** Lists what starting again would hide in one track. */
const props = defineProps<{ figures: Figures; namesLanguage: boolean }>();

const history = useHistory();
const summary = useSummary();
const clock = useClock();
const mode = modeOf(props.figures.track);
const hasMilestones = mode.countsIn === 'dailies' && isClassic(mode);
const games = computed(() =>
  hasMilestones
    ? countedDailies(history.dailiesIn(props.figures.track), clock.today, summary.adjustments.restart)
    : [],
);
const coach = useCoachProgress(() => games.value);
const hasWholeMonth = useHasWholeMonth(() => games.value);

const counts = computed(() => {
  const count = props.figures.currentStreak;
  const played = text.milestones.counted.played({ count: props.figures.played });
  return count > 0 ? `${played} · ${text.result.streaks[mode.countsIn ?? 'tallies']({ count })}` : played;
});
const milestones = computed(() => {
  const feats = { month: hasWholeMonth.value, flawless: coach.hasFlawless };
  return MILESTONES.filter((one) => hasMilestones && hasReached(one, props.figures, feats)).map(
    milestoneText,
  );
});
</script>

<template>
  <li>
    <p>
      <b>{{ trackName(figures.track, namesLanguage) }}</b> {{ counts }}
    </p>
    <p v-if="figures.includes.length > 0" class="note">
      {{ text.restart.records({ count: figures.includes.length, names: figures.includes.join(', ') }) }}
    </p>
    <p v-if="milestones.length > 0" class="note">
      {{ text.restart.milestones({ names: milestones.join(' · ') }) }}
    </p>
  </li>
</template>

<style scoped>
li {
  display: grid;
  gap: 2px;
  font-size: 13px;
}

b {
  display: block;
}
</style>
