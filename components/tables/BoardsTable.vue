<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { useChosenBoard } from '@/composables/play/chosen-board';
import { keyClues } from '@/lib/game/boards';
import { letterMarks, type Mark } from '@/lib/game/score';
import { keyOnBoards, progressText } from '@/lib/text/boards';
import { useGame } from '@/stores/play/game';
import { TURN_MS, useReveal } from '@/stores/play/reveal';
import BoardCover from '../board/BoardCover.vue';
import KeyboardOrResult from '../play/KeyboardOrResult.vue';
import KeyClues from './KeyClues.vue';
import { layoutOf } from './layout';
import { useRoom } from './room';
import SmallBoard from './SmallBoard.vue';
import './wide-page.css';

/** A board of tiles narrower than this has no room for its outcome in words. */
const NARROW_TILE = 22;

const game = useGame();
const reveal = useReveal();
const { boards, chosen, toggle } = useChosenBoard();

const room = useRoom(useTemplateRef('area'));
// A finished game keeps the rows that were played, and one for each board's outcome.
const rows = computed(() => (reveal.showsResult ? game.guesses.length + 1 : game.mode.rows));
const layout = computed(() => layoutOf(game.mode.boards, rows.value, room.value));
const style = computed(() => {
  const { columns, tileWidth, tileHeight, tileGap, columnGap, rowGap, fontSize, scrolls } = layout.value;
  return {
    '--columns': columns,
    '--tile-width': `${tileWidth}px`,
    '--tile-height': `${tileHeight}px`,
    '--gap': `${tileGap}px`,
    '--letter': `${fontSize}px`,
    '--turn': `${TURN_MS}ms`,
    gap: `${rowGap}px ${columnGap}px`,
    gridAutoRows: scrolls ? 'max-content' : `${rows.value * (tileHeight + tileGap) - tileGap}px`,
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
const describe = (letter: string): string => keyOnBoards(letter, clues.value[letter]);

// Boards that scroll draw no empty rows, which would tell how many guesses are left.
const progress = computed(() =>
  layout.value.scrolls && !reveal.showsResult
    ? progressText(game.current && { ...game.current, guesses: reveal.shownGuesses }, game.mode)
    : undefined,
);

const grid = useTemplateRef('grid');
watch(chosen, (index) => grid.value?.children[index ?? -1]?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <div ref="area" class="boards area">
    <p v-if="progress" class="note">{{ progress }}</p>
    <div ref="grid" class="grid" :class="{ scrolls: layout.scrolls }" :style :inert="reveal.isCovered">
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
    <BoardCover v-if="reveal.isCovered" @click="reveal.uncover" />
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

.grid {
  flex: 1 1 0;
  min-height: 0;
  /* Room for the ring around a chosen board. */
  margin: -3px;
  display: grid;
  grid-template-columns: repeat(var(--columns), auto);
  place-content: safe center;
  padding: 3px;
}

.scrolls {
  align-content: start;
  overflow: hidden auto;
  scrollbar-width: thin;
}
</style>
