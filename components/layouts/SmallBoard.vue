<script setup lang="ts">
import { computed } from 'vue';
import IconSolved from '~icons/mdi/check';
import IconMissed from '~icons/mdi/close';
import { useBoardRows } from '@/composables/play/board-rows';
import type { Board } from '@/lib/game/boards';
import { text } from '@/lib/text/catalogue';
import { upper } from '@/lib/text/phrases';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';
import BoardRow from '../board/BoardRow.vue';

const props = defineProps<{
  board: Board;
  number: number;
  isChosen: boolean;
  isCompact: boolean;
  isNarrow: boolean;
}>();
defineEmits<{ choose: [] }>();

const game = useGame();
const reveal = useReveal();
const typing = useTyping();
const rowsOf = useBoardRows();

const solvedIn = computed(() => (props.board.isSolved ? props.board.guesses.length : undefined));
const isMissed = computed(() => reveal.showsResult && !solvedIn.value && props.board.guesses.length > 0);
const rows = computed(() => rowsOf(game.mode.rows, props.board.answer, solvedIn.value));

function isShown(row: number): boolean {
  if (solvedIn.value) return props.isCompact ? row === solvedIn.value - 1 : row < solvedIn.value;
  return props.isCompact || reveal.showsResult ? row <= game.guesses.length : true;
}
</script>

<template>
  <div
    class="board"
    :class="{ chosen: isChosen, missed: isMissed }"
    data-board
    role="group"
    :aria-label="text.boards.label({ board: number })"
  >
    <button
      type="button"
      class="choose"
      :aria-label="text.boards.choose({ board: number })"
      :aria-pressed="isChosen"
      @mousedown.prevent
      @click="$emit('choose')"
    />
    <!-- Tiles this small are no targets, so no row is open: a click chooses the board. -->
    <BoardRow
      v-for="row in rows"
      :key="row.index"
      v-bind="row"
      :is-open="false"
      :class="{
        unused: !isShown(row.index),
        typed: row.isOpen && isCompact,
        spare: row.index > game.guesses.length,
      }"
      :aria-hidden="row.index > game.guesses.length || undefined"
      translate="no"
      @shaken="typing.isShaking = false"
    />
    <p v-if="solvedIn" class="outcome">
      <IconSolved aria-hidden="true" />
      <span :class="{ unseen: isNarrow }">{{ text.boards.solvedIn({ guesses: solvedIn }) }}</span>
      <span v-if="isNarrow" aria-hidden="true">{{ solvedIn }}</span>
    </p>
    <p v-else-if="isMissed" class="outcome">
      <IconMissed aria-hidden="true" />
      <span translate="no">{{ upper(board.answer) }}</span>
      <span class="unseen">{{ text.boards.missed }}</span>
    </p>
  </div>
</template>

<style scoped>
.board {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--gap);
  width: calc(5 * var(--tile-width) + 4 * var(--gap) + 2 * var(--padding));
  padding: var(--padding);
  border-radius: calc(var(--padding) + 4px);
  background: var(--surface);
  box-shadow:
    0 0 0 1px var(--edge),
    0 0 0 1px color-mix(in srgb, var(--line) 40%, transparent),
    0 1px 2px var(--shadow);

  & .row {
    flex: none;
    height: var(--tile-height);
  }

  & .unused {
    display: none;
  }

  & .typed {
    position: sticky;
    bottom: 0;
    background: var(--surface);
    box-shadow: 0 1px 0 2px var(--surface);
  }

  & .spare {
    height: var(--spare-height);
  }

  & .spare :deep(.tile) {
    border-color: var(--edge);
    background: var(--raised);
    opacity: 0.6;
  }

  & .row :deep(.tile) {
    flex: none;
    width: var(--tile-width);
    aspect-ratio: auto;
    font-size: var(--letter);
    --shorter-side: min(var(--tile-width), var(--tile-height));

    &:not([data-state='present']) {
      border-radius: calc(var(--shorter-side) * 0.17);
    }

    /* The tiles are often not square, so a circle takes the middle of its place and stays round. */
    &[data-state='present'] {
      width: var(--shorter-side);
      height: var(--shorter-side);
      margin: auto calc((var(--tile-width) - var(--shorter-side)) / 2);
    }
  }
}

.choose {
  position: absolute;
  z-index: 1;
  inset: -1px;
  border-radius: inherit;
  outline-offset: -1px;

  .chosen & {
    border: 2px solid var(--accent);
  }
}

.outcome {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 2px;
  height: min(var(--tile-height), 20px);
  color: var(--text-soft);
  font-size: clamp(10px, var(--letter) - 2px, 13px);
  font-weight: 600;
  line-height: 1;
  white-space: nowrap;

  & svg {
    flex: none;
  }

  .missed & {
    border-radius: 4px;
    background: var(--text);
    color: var(--surface);
    font-weight: 800;
  }
}
</style>
