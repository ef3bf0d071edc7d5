<script setup lang="ts">
import { computed } from 'vue';
import { useActions } from '@/composables/play/actions';
import { resultOf } from '@/lib/game/game';
import type { Mark } from '@/lib/game/score';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import { useMeanings } from '@/stores/play/meanings';
import { useRating } from '@/stores/play/rating';
import { useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';
import { useSettings } from '@/stores/settings/settings';
import GameKeyboard from '../keyboard/GameKeyboard.vue';
import GameResult from '../result/GameResult.vue';

defineProps<{ marks?: Record<string, Mark>; describe?: (letter: string) => string }>();

const game = useGame();
const reveal = useReveal();
const typing = useTyping();
const settings = useSettings();
const actions = useActions();
const meanings = useMeanings();
// The rating must be followed before the card appears, so that the coach can start as soon as the game ends.
useRating();

// Screen readers get the outcome here only for a game that was opened finished. A live ending has just been spoken.
const outcome = computed(() => {
  const cameFinished = reveal.showsResult && reveal.isUnchangedSinceOpening;
  const result = cameFinished && game.current && resultOf(game.current);
  return result
    ? text.today.progress({ progress: result.won ? 'won' : 'lost', guesses: result.guessCount })
    : undefined;
});
</script>

<template>
  <section
    :aria-label="reveal.showsResult ? text.result.label : undefined"
    :aria-description="outcome"
    tabindex="-1"
  >
    <button v-if="!game.over" type="button" class="summary button" @click="actions.run('summary')">
      {{ text.clues.title }}
    </button>
    <GameKeyboard
      v-show="!reveal.showsResult"
      :language="game.puzzle.language"
      :layout="settings.values.keyboard"
      :marks="marks ?? reveal.keyMarks"
      :describe
      :has-letters="typing.letters !== ''"
      @press="typing.press"
    >
      <template v-if="$slots.key" #default="{ letter }"><slot name="key" :letter /></template>
    </GameKeyboard>
    <GameResult
      v-if="reveal.showsResult && game.current && meanings.current"
      :finished="game.current"
      :meanings="meanings.current"
    />
  </section>
</template>

<style scoped>
section {
  position: relative;
}

/* Like a skip link, it shows itself to those who come by keyboard. */
.summary {
  position: absolute;
  bottom: calc(100% + 6px);
  left: 50%;
  white-space: nowrap;
  translate: -50%;

  &:not(:focus) {
    clip-path: inset(50%);
  }
}
</style>
