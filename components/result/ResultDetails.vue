<script setup lang="ts">
import { computed } from 'vue';
import { resultOf, type Game } from '@/lib/game/game';
import { modeOf, puzzleName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { fewestGuessesText } from '@/lib/text/phrases';
import { comparisonText, consolationText } from '@/lib/text/result';
import { useRating } from '@/stores/play/rating';
import { useFigures } from '@/stores/progress/figures';

const { finished } = defineProps<{ finished: Game }>();
const rating = useRating();
const figures = useFigures();

const isWon = computed(() => resultOf(finished)?.won === true);

// A game with no limit on guesses is measured against the player's best.
const best = computed(
  () => modeOf(finished).rows === Infinity && fewestGuessesText(figures.shown?.distribution ?? []),
);

const coachLine = computed(() => {
  if (!rating.current) return '';
  const { skill, coachScore } = rating.current;
  const score = isWon.value ? finished.guesses.length : 0;
  const comparison =
    coachScore === undefined ? modeOf(finished).name(finished) : comparisonText(score, coachScore);
  return `${comparison} · ${text.coach.options.skill({ skill })}`;
});
</script>

<template>
  <p v-if="!isWon" class="consolation">{{ consolationText(finished) }}</p>
  <p v-if="rating.isExpected" class="note coach" data-coach-line :title="coachLine">{{ coachLine }}</p>
  <p v-else-if="finished.guesses.length === 0" class="note">{{ text.result.boardElsewhere }}</p>
  <p v-else-if="best" class="note" data-best>{{ text.evasive.best({ guesses: best }) }}</p>
  <p v-else-if="isWon" class="note">{{ puzzleName(finished) }}</p>
</template>

<style scoped>
.consolation {
  font-size: 13px;
}

/* Its height is fixed, so that nothing moves when the coach's answer arrives. */
.coach {
  height: 1lh;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;

  @media (width < 350px) {
    height: 2lh;
    white-space: normal;
  }
}
</style>
