<script setup lang="ts">
import { computed } from 'vue';
import { useActions } from '@/composables/play/actions';
import { copyText } from '@/lib/browser/clipboard';
import { nextMidnight } from '@/lib/game/calendar';
import { isDated } from '@/lib/game/game';
import { isClassic } from '@/lib/game/rules';
import { resultAsSquares } from '@/lib/share/forms';
import { text } from '@/lib/text/catalogue';
import { milestoneText } from '@/lib/text/milestones';
import { useClock } from '@/stores/page/clock';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useMeanings } from '@/stores/play/meanings';
import { useReveal } from '@/stores/play/reveal';
import { useFigures } from '@/stores/progress/figures';
import { useMilestones } from '@/stores/progress/milestones';
import ResultCard from './ResultCard.vue';
import WordMeanings from './WordMeanings.vue';

const game = useGame();
const reveal = useReveal();
const figures = useFigures();
const milestones = useMilestones();
const meanings = useMeanings();
const views = useViews();
const clock = useClock();
const message = useStatusMessage();
const actions = useActions();

const footnote = computed(() => {
  const { current, mode } = game;
  const thinned = current && isDated(current) && current.result;
  if (thinned) return text.modes.daily.thinned({ won: thinned.won, guesses: thinned.guessCount });
  const count = figures.shown?.currentStreak;
  const left = Math.ceil((nextMidnight(clock.now).getTime() - clock.now.getTime()) / 60_000);
  const notes = [
    current?.hinted && text.modes.practice.hinted,
    count && mode.countsIn && text.result.streaks[mode.countsIn]({ count }),
    text.result.nextWord({ hours: Math.floor(left / 60), minutes: left % 60 }),
  ];
  return notes.filter(Boolean).join(' · ');
});

const next = computed(() => {
  if (game.otherDay) return { label: text.result.today, go: () => game.choose(game.puzzle.kind) };
  return {
    label: game.mode.countsIn === 'tallies' ? text.result.newGame : text.result.practice,
    go: actions.practise,
  };
});

async function share(): Promise<void> {
  if (game.current && (await copyText(resultAsSquares(game.current))))
    message.say({ shown: text.common.copied });
  else views.open('share', 'refused');
}
</script>

<template>
  <ResultCard
    v-if="meanings.current"
    :class="{ arriving: reveal.shownTiles > reveal.firstAnimated }"
    :has-board="game.guesses.length > 0"
    :is-classic="isClassic(game.mode)"
    :next-label="next.label"
    :footnote
    :milestones="milestones.reached.map(milestoneText)"
    @share="share"
    @share-otherwise="views.open('share')"
    @review="views.open('review')"
    @next="next.go()"
  >
    <WordMeanings :meanings="meanings.current" />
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
