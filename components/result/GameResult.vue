<script setup lang="ts">
import { computed } from 'vue';
import { useActions } from '@/composables/actions';
import { copyText } from '@/lib/browser/clipboard';
import { nextMidnight } from '@/lib/game/calendar';
import type { Game } from '@/lib/game/game';
import { resultAsSquares } from '@/lib/share/forms';
import { text } from '@/lib/text/catalogue';
import { milestoneText } from '@/lib/text/milestones';
import { useClock } from '@/stores/page/clock';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useMeaning } from '@/stores/play/meaning';
import { useReveal } from '@/stores/play/reveal';
import { useFigures } from '@/stores/progress/figures';
import { useMilestones } from '@/stores/progress/milestones';
import ResultCard from './ResultCard.vue';

const game = useGame();
const reveal = useReveal();
const figures = useFigures();
const milestones = useMilestones();
const clock = useClock();
const meaning = useMeaning();
const views = useViews();
const message = useStatusMessage();
const actions = useActions();

const definition = computed(() => {
  const found = meaning.current?.definition;
  if (!found) return undefined;
  const values = { ...found, partOfSpeech: text.result.partsOfSpeech[found.partOfSpeech] };
  return found.base
    ? text.result.definitionOfForm({ ...values, base: found.base })
    : text.result.definition(values);
});

const footnote = computed(() => {
  const note = game.current && game.mode.resultNote?.(game.current);
  // The note on a board that is kept elsewhere takes the whole line.
  if (game.guesses.length === 0) return note ?? '';
  const { shown } = figures;
  const count = shown && shown.record === game.mode.countsIn ? shown.stats.currentStreak : 0;
  const left = Math.ceil((nextMidnight(clock.now).getTime() - clock.now.getTime()) / 60_000);
  return [
    note,
    count > 0 && text.result.streaks[figures.record]({ count }),
    text.result.nextWord({ hours: Math.floor(left / 60), minutes: left % 60 }),
  ]
    .filter(Boolean)
    .join(' · ');
});

const next = computed(() => {
  if (game.otherDay) return { label: text.result.today, go: () => game.choose(game.modeName) };
  return { label: game.mode.isEndless ? text.result.newGame : text.result.practice, go: actions.practise };
});

async function share(finished: Game): Promise<void> {
  if (await copyText(resultAsSquares(finished))) message.say({ shown: text.common.copied });
  else views.open('share', 'refused');
}
</script>

<template>
  <ResultCard
    v-if="game.current && meaning.current"
    :class="{ arriving: reveal.shownTiles > reveal.firstAnimated }"
    :answer="game.current.answer"
    :meaning="definition"
    :is-model-written="meaning.current.definition?.isModelWritten"
    :has-board="game.guesses.length > 0"
    :next-label="next.label"
    :footnote
    :milestones="milestones.reached.map(milestoneText)"
    @share="share(game.current)"
    @share-otherwise="views.open('share')"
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
