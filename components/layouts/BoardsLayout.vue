<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core';
import { computed, useTemplateRef, watch } from 'vue';
import { useChosenBoard } from '@/composables/play/chosen-board';
import { keyClues } from '@/lib/game/boards';
import { letterMarks, type Mark } from '@/lib/game/score';
import { keyLabelOnBoards, progressText } from '@/lib/text/boards';
import { useGame } from '@/stores/play/game';
import { TURN_MS, useReveal } from '@/stores/play/reveal';
import KeyboardOrResult from '../play/KeyboardOrResult.vue';
import KeyClues from './KeyClues.vue';
import { gridOf } from './grid';
import { useRoom } from './room';
import ScrollHints from './ScrollHints.vue';
import SmallBoard from './SmallBoard.vue';
import './wide-page.css';

/** A board of tiles narrower than this has no room for its outcome in words. */
const NARROW_TILE = 22;

const game = useGame();
const reveal = useReveal();
const { boards, chosen, toggle } = useChosenBoard();

const room = useRoom(useTemplateRef('area'));
// A finished game keeps the rows that were played, and one for each board's outcome.
const rows = computed(() => {
  const inUse = game.guesses.length + 1;
  return reveal.showsResult
    ? { all: inUse, inUse, isFinished: true }
    : { all: game.mode.rows, inUse: Math.min(inUse, game.mode.rows) };
});
const layout = computed(() => gridOf(game.mode.boards, rows.value, room.value));
const style = computed(() => {
  const { columns, tileWidth, tileHeight, spareHeight, tileGap, cardPadding, cardGap, fontSize } =
    layout.value;
  const { all, inUse } = rows.value;
  return {
    '--columns': columns,
    '--tile-width': `${tileWidth}px`,
    '--tile-height': `${tileHeight}px`,
    '--spare-height': `${spareHeight}px`,
    '--board-height': `${inUse * tileHeight + (all - inUse) * spareHeight + (all - 1) * tileGap}px`,
    '--gap': `${tileGap}px`,
    '--padding': `${cardPadding}px`,
    '--letter': `${fontSize}px`,
    '--turn': `${TURN_MS}ms`,
    gap: `${cardGap}px`,
  };
});

const alone = computed(() => boards.value[chosen.value ?? -1]);
const clues = computed(() => keyClues(boards.value));
const marks = computed<Record<string, Mark>>(() => {
  if (alone.value) return letterMarks(alone.value.guesses, alone.value.answer);
  const spent = Object.entries(clues.value).filter(([, all]) =>
    all.every((clue) => clue === 'absent' || clue === 'solved'),
  );
  return Object.fromEntries(spent.map(([letter]) => [letter, 'absent']));
});
const describe = (letter: string): string => keyLabelOnBoards(letter, clues.value[letter]);

// Boards that scroll draw no empty rows, which would tell how many guesses are left.
const progress = computed(() =>
  layout.value.scrolls && !reveal.showsResult
    ? progressText(game.current && { ...game.current, guesses: reveal.shownGuesses }, game.mode)
    : undefined,
);

const grid = useTemplateRef('grid');
const chosenElement = computed(() => grid.value?.children[chosen.value ?? -1] as HTMLElement | undefined);

// The keys show the chosen board's clues, so it must stay in view while the boards grow with each guess.
function showChosen(): void {
  const board = chosenElement.value;
  if (!board || !grid.value) return;
  board.scrollIntoView({ block: board.offsetHeight > grid.value.clientHeight ? 'end' : 'nearest' });
}
watch([chosen, layout, boards], showChosen, { flush: 'post' });

// If the player scrolls it out of view, the keys go back to showing every board.
useIntersectionObserver(
  chosenElement,
  (entries) => entries.at(-1)?.isIntersecting === false && toggle(chosen.value ?? -1),
  { root: grid },
);
</script>

<template>
  <div ref="area" class="boards area">
    <p v-if="progress" class="note">{{ progress }}</p>
    <div class="frame">
      <div ref="grid" class="grid" :class="{ scrolls: layout.scrolls }" :style>
        <SmallBoard
          v-for="(board, index) in boards"
          :key="index"
          :board
          :number="index + 1"
          :is-chosen="index === chosen"
          :is-compact="layout.scrolls"
          :is-narrow="layout.tileWidth < NARROW_TILE"
          @choose="toggle(index)"
        />
      </div>
      <ScrollHints :of="grid" />
    </div>
  </div>
  <KeyboardOrResult class="hands" :marks :describe="alone ? undefined : describe">
    <template #key="{ letter }">
      <KeyClues
        :letter
        :clues="alone || marks[letter] ? undefined : clues[letter]"
        :columns="layout.columns"
      />
    </template>
  </KeyboardOrResult>
</template>

<style scoped>
.area {
  position: relative;
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 70px;
}

.note {
  margin: -3px 0 4px;
  text-align: center;
}

.frame {
  position: relative;
  flex: 1 1 0;
}

.grid {
  position: absolute;
  /* Room for the cards' shadows. */
  inset: -2px;
  display: grid;
  grid-template-columns: repeat(var(--columns), auto);
  grid-auto-rows: calc(var(--board-height) + 2 * var(--padding));
  place-content: safe center;
  padding: 2px;
}

.scrolls {
  inset-block: 0;
  grid-auto-rows: auto;
  align-content: stretch;
  overflow: hidden auto;
  scrollbar-width: thin;
}
</style>
