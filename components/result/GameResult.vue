<script setup lang="ts">
import { computed } from 'vue';
import { nextMidnight } from '@/lib/game/calendar';
import { resultText } from '@/lib/strings/result';
import { useActions } from '@/stores/actions';
import { useClock } from '@/stores/clock';
import { useDefinition } from '@/stores/definition';
import { useGame } from '@/stores/game';
import { useReveal } from '@/stores/reveal';
import { useShare } from '@/stores/share';
import { useStats } from '@/stores/stats';
import { useViews } from '@/stores/views';
import ResultCard from './ResultCard.vue';

const [game, reveal, stats, clock] = [useGame(), useReveal(), useStats(), useClock()];
const [definition, share, views, actions] = [useDefinition(), useShare(), useViews(), useActions()];

const footnote = computed(() => {
  const { current } = game;
  if (!current || !stats.isLoaded) return '';
  const streak = current.kind === 'challenge' ? 0 : stats.current.currentStreak;
  const minutesLeft = Math.ceil((nextMidnight(clock.now).getTime() - clock.now.getTime()) / 60_000);
  const thinned = current.kind === 'daily' && current.result;
  const parts = [
    thinned && resultText.boardNotSynced(thinned.won, thinned.guessCount),
    current.kind === 'practice' && current.hinted && resultText.hinted,
    !thinned && streak > 0 && (stats.isPractice ? resultText.practiceStreak : resultText.dailyStreak)(streak),
    !thinned && resultText.nextWord(minutesLeft),
  ];
  return resultText.footnote(parts.filter((part) => typeof part === 'string'));
});

const next = computed(() => {
  if (game.puzzle.kind === 'daily' && !game.isToday)
    return { label: resultText.today, go: () => game.choose('daily') };
  return {
    label: game.puzzle.kind === 'practice' ? resultText.newGame : resultText.practice,
    go: actions.practise,
  };
});
</script>

<template>
  <ResultCard
    v-if="game.current && reveal.showsResult && definition.isReady && !reveal.isCovered"
    :class="{ arriving: reveal.shownTiles > reveal.firstAnimated }"
    :answer="game.current.answer"
    :meaning="definition.current && resultText.definition(definition.current)"
    :has-board="game.guesses.length > 0"
    :next-label="next.label"
    :footnote
    @share="share.copyGrid(game.current)"
    @share-otherwise="share.openView()"
    @review="views.open('review')"
    @next="next.go()"
  />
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
