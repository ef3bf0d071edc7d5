<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import IconGiveUp from '~icons/mdi/flag-outline';
import IconUndo from '~icons/mdi/undo';
import { useActions } from '@/composables/play/actions';
import { useBoardRows } from '@/composables/play/board-rows';
import { useEvasive } from '@/composables/play/evasive';
import { CLASSIC } from '@/lib/game/rules';
import { cursorKeyFor } from '@/lib/input/row';
import { text } from '@/lib/text/catalogue';
import { fewestGuessesText } from '@/lib/text/phrases';
import { useGame } from '@/stores/play/game';
import { TURN_MS, useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';
import { useFigures } from '@/stores/progress/figures';
import BoardRow from '../board/BoardRow.vue';
import KeyboardOrResult from '../play/KeyboardOrResult.vue';
import { useRoom } from './room';
import ScrollHints from './ScrollHints.vue';

const GAP = 5;
const SMALLEST_TILE = 30;
const LARGEST_TILE = 72;

const game = useGame();
const reveal = useReveal();
const typing = useTyping();
const actions = useActions();
const figures = useFigures();
const { wordsLeft, undo } = useEvasive();
const rowsOf = useBoardRows();

const count = computed(() => game.guesses.length + Number(!reveal.showsResult));
const rowCount = computed(() => (reveal.showsResult ? count.value : Math.max(CLASSIC.rows, count.value)));
const rows = computed(() => rowsOf(rowCount.value, game.current?.answer));
const best = computed(() => fewestGuessesText(figures.shown?.distribution ?? []));

const board = useTemplateRef('board');
const room = useRoom(board);
// No more rows are in view than the classic board has, and the others scroll.
const tile = computed(() => {
  const rowsInView = Math.min(CLASSIC.rows, rowCount.value);
  const fitting =
    Math.min((room.value.height + GAP) / rowsInView, room.value.width / game.puzzle.length) - GAP;
  return Math.floor(Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, fitting)));
});

const keepRowInView = (): void =>
  board.value?.children[count.value - 1]?.scrollIntoView({ block: 'nearest' });
watch([count, tile, () => typing.letters], keepRowInView, { flush: 'post' });
onMounted(keepRowInView);
</script>

<template>
  <div class="boards area">
    <div v-if="!reveal.showsResult" class="progress" role="toolbar" :aria-label="text.evasive.name">
      <p>
        <b v-if="wordsLeft" :data-words-left="wordsLeft">{{
          text.evasive.wordsLeft({ count: wordsLeft })
        }}</b>
        <span v-if="best" class="note" data-best>{{ text.evasive.best({ guesses: best }) }}</span>
      </p>
      <button
        type="button"
        class="button"
        data-action="take-back"
        :aria-disabled="!game.underWay"
        @click="undo"
      >
        <IconUndo aria-hidden="true" />{{ text.evasive.takeBack }}
      </button>
      <button
        type="button"
        class="button"
        data-action="resign"
        :aria-disabled="!game.underWay"
        @click="game.underWay && actions.run('new-game')"
      >
        <IconGiveUp aria-hidden="true" />{{ text.giveUp.confirm }}
      </button>
    </div>
    <div class="frame">
      <div
        ref="board"
        class="board"
        translate="no"
        data-board
        role="group"
        tabindex="0"
        :aria-label="text.board.label"
        :style="{ '--tile': `${tile}px`, '--gap': `${GAP}px`, '--turn': `${TURN_MS}ms` }"
      >
        <BoardRow
          v-for="row in rows"
          :key="row.index"
          v-bind="row"
          @shaken="typing.isShaking = false"
          @choose="typing.press(cursorKeyFor($event))"
        />
      </div>
      <ScrollHints :of="board" />
    </div>
  </div>
  <KeyboardOrResult class="hands" />
</template>

<style scoped>
.area {
  position: relative;
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  gap: 8px;
  min-height: 110px;
}

.progress {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 6px;
  min-height: 32px;
  padding-left: 6px;

  & p {
    display: grid;
    flex: 1;
    font-size: 13px;
    line-height: 1.2;
  }

  & .button {
    gap: 3px;
    min-height: 28px;
    padding: 0 8px;
    font-size: 12px;
  }
}

.frame {
  position: relative;
  flex: 1 1 0;
}

.board {
  position: absolute;
  inset: 0;
  display: grid;
  grid-auto-rows: var(--tile);
  align-content: safe center;
  gap: var(--gap);
  overflow: hidden auto;
  scrollbar-width: thin;
}
</style>
