<script setup lang="ts">
import { computed } from 'vue';
import IconMore from '~icons/mdi/dots-horizontal';
import IconHint from '~icons/mdi/lightbulb-outline';
import { useHints } from '@/composables/coach/hints';
import { modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { sentences } from '@/lib/text/phrases';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import IconButton from '../common/IconButton.vue';
import StatusMessage from './StatusMessage.vue';

const ALWAYS_SHOWN = ['daily', 'practice'];

const game = useGame();
const views = useViews();
const askForHint = useHints();

const isGuest = computed(() => !ALWAYS_SHOWN.includes(game.puzzle.kind));

const tag = computed(() => {
  const { difficulty, puzzle, mode } = game;
  // Words in another language than the interface's would come as a surprise.
  const language = puzzle.language !== textLanguage() && puzzle.language.toUpperCase();
  return sentences(language, difficulty === 'normal' ? mode.tag?.(puzzle) : text.difficulty.tags[difficulty]);
});

function labelOf(name: string): string {
  const puzzle = name === game.puzzle.kind ? game.puzzle : game.puzzleIn(name);
  // The short names make way for another mode's button.
  return modeOf(puzzle).name(isGuest.value ? undefined : puzzle);
}
</script>

<template>
  <div class="bar">
    <p class="tag">{{ tag }}</p>
    <div class="modes" role="group" :aria-label="text.header.modes">
      <button
        v-for="name in ALWAYS_SHOWN"
        :key="name"
        type="button"
        :data-action="name"
        :aria-pressed="name === game.puzzle.kind"
        @click="game.choose(name)"
      >
        {{ labelOf(name) }}
      </button>
      <button v-if="isGuest" type="button" aria-pressed="true">{{ game.mode.name(game.puzzle) }}</button>
    </div>
    <div class="extras">
      <IconButton
        v-if="game.mode.allowsHints && !game.over"
        data-action="hint"
        :label="text.header.hint"
        @click="askForHint"
      >
        <IconHint aria-hidden="true" />
      </IconButton>
      <IconButton data-action="more" :label="text.header.moreWays" @click="views.open('more')">
        <IconMore aria-hidden="true" />
      </IconButton>
    </div>
    <StatusMessage />
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  position: relative;
  display: flex;
  /* Only under a large minimum font size. */
  flex-wrap: wrap;
  align-items: center;
}

.tag {
  flex: 1 1 0;
  text-indent: 6px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 600;
}

.modes {
  display: flex;
  flex-wrap: wrap;
  padding: 1px;
  border: 1px solid var(--edge);
  border-radius: 15px;
  background: var(--raised);

  & button {
    min-height: 24px;
    padding: 0 13px;
    border-radius: 12px;
    color: var(--text-soft);
    font-size: 12px;
    font-weight: 600;
    white-space: nowrap;
  }

  & [aria-pressed='true'] {
    background: var(--surface);
    color: var(--text);
    box-shadow: 0 0 0 1px var(--edge);
    font-weight: 800;
  }
}

.extras {
  flex: 1 1 0;
  display: flex;
  justify-content: end;

  & > * {
    height: 30px;
    border-radius: 15px;
  }
}
</style>
