<script setup lang="ts">
import { useResult } from '@/composables/result';
import { text } from '@/lib/text/catalogue';
import { milestoneText } from '@/lib/text/milestones';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useMeaning } from '@/stores/play/meaning';
import { useReveal } from '@/stores/play/reveal';
import { useFigures } from '@/stores/progress/figures';
import { useMilestones } from '@/stores/progress/milestones';
import ResultCard from './ResultCard.vue';
import WordMeaning from './WordMeaning.vue';

const game = useGame();
const reveal = useReveal();
const figures = useFigures();
const milestones = useMilestones();
const meaning = useMeaning();
const views = useViews();

const { footnote, next, share } = useResult(() => {
  const { shown } = figures;
  const count = shown && shown.record === game.mode.countsIn ? shown.stats.currentStreak : 0;
  return count > 0 ? text.result.streaks[figures.record]({ count }) : '';
});
</script>

<template>
  <ResultCard
    v-if="meaning.current"
    :class="{ arriving: reveal.shownTiles > reveal.firstAnimated }"
    :has-board="game.guesses.length > 0"
    is-classic
    :next-label="next.label"
    :footnote
    :milestones="milestones.reached.map(milestoneText)"
    @share="share"
    @share-otherwise="views.open('share')"
    @review="views.open('review')"
    @next="next.go()"
  >
    <WordMeaning :meaning="meaning.current" />
  </ResultCard>
</template>

<style scoped>
.arriving {
  animation: arrive 320ms ease-out;
}

@keyframes arrive {
  from {
    opacity: 0;
    translate: 0 10px;
  }
}
</style>
