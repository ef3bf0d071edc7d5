<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import { useBoardRows } from '@/composables/play/board-rows';
import { resultOf } from '@/lib/game/game';
import { cursorKeyFor } from '@/lib/input/row';
import { text } from '@/lib/text/catalogue';
import { useStatusMessage } from '@/stores/page/status-message';
import { useGame } from '@/stores/play/game';
import { useMeanings } from '@/stores/play/meanings';
import { TURN_MS, useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';
import BoardRow from './BoardRow.vue';
import { useGlide } from './glide';

const game = useGame();
const reveal = useReveal();
const typing = useTyping();
const message = useStatusMessage();
const meanings = useMeanings();

const rowsOf = useBoardRows();
const rows = computed(() => rowsOf(game.mode.rows, game.current?.answer));

// The unused rows give way to the result card, which appears once the meanings are loaded.
const isFinished = computed(() => reveal.showsResult && meanings.current !== undefined);
const rowsInView = computed(
  () => (isFinished.value && game.current && resultOf(game.current)?.guessCount) || game.mode.rows,
);

const board = useTemplateRef('board');
useGlide(board, () => isFinished.value);

// Only a short window scrolls. Asking the window its height would lay the page out early.
const isShort = matchMedia('(height < 500px)');
function keepRowInView(): void {
  if (isShort.matches) board.value?.children[game.guesses.length]?.scrollIntoView({ block: 'nearest' });
}
watch(() => [typing.letters, typing.cursor, message.current, game.guesses.length], keepRowInView, {
  flush: 'post',
});
onMounted(keepRowInView);
</script>

<template>
  <div class="area" :class="{ finished: isFinished }">
    <div
      ref="board"
      class="board"
      translate="no"
      data-board
      role="group"
      :aria-label="text.board.label"
      :style="{ '--rows': rowsInView, '--columns': game.puzzle.length, '--turn': `${TURN_MS}ms` }"
    >
      <BoardRow
        v-for="row in rows"
        :key="row.index"
        v-bind="row"
        :class="{ unused: row.index >= rowsInView }"
        @shaken="typing.isShaking = false"
        @choose="typing.press(cursorKeyFor($event))"
      />
    </div>
  </div>
</template>

<style scoped>
.area {
  position: relative;
  flex: 1 1 0;
  min-height: 110px;
}

.board {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-rows: repeat(var(--rows), minmax(0, 1fr));
  gap: var(--gap);
  height: 100%;
  max-height: calc(var(--rows) * (var(--widest-tile) + var(--gap)) - var(--gap));
  margin: auto;
  --gap: 5px;
  --widest-tile: min(76px, (var(--board-width) + var(--gap)) / var(--columns) - var(--gap));
  /* Only the letters are sized by this estimate. A container query would be exact, and slow the first frame. */
  --tile: min(var(--widest-tile), max(22px, var(--board-height) / var(--rows)));

  @media (height < 480px) {
    --gap: 3px;
  }

  /* Clear of the message. */
  & > * {
    scroll-margin: 56px 0 4px;
  }

  & > .unused {
    display: none;
  }
}

/* The card's height depends on what it has to say, so here the room for the board is measured after all. */
.finished {
  container-type: size;
  min-height: 76px;
  margin-bottom: 4px;

  /* These tiles stand for guesses that browser sync had no room for, and should not invite typing. */
  & :deep([data-state='empty']) {
    border-color: var(--edge);
    background: var(--raised);
  }

  & .board {
    --widest-tile: min(76px, (100cqw - 30px + var(--gap)) / var(--columns) - var(--gap));
    --tile: min(var(--widest-tile), (100cqh + var(--gap)) / var(--rows) - var(--gap));
    --gap: clamp(2px, 14cqh / var(--rows), 5px);
  }
}
</style>
