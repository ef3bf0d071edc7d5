<script setup lang="ts">
import { computed } from 'vue';
import IconDaily from '~icons/mdi/calendar-today-outline';
import IconMore from '~icons/mdi/dots-horizontal';
import IconPractice from '~icons/mdi/infinity';
import { dailyModeFor, modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { sentences } from '@/lib/text/phrases';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import IconButton from '../common/IconButton.vue';
import { HintButton } from '../parts';
import ModeButtons from './ModeButtons.vue';
import StatusMessage from './StatusMessage.vue';

const CLASSIC_ICONS = { daily: IconDaily, practice: IconPractice };

const game = useGame();
const views = useViews();

/** Several boards have a daily and a practice of their own, which then take the middle. */
const own = computed(() => {
  const daily = dailyModeFor(game.puzzle.kind);
  const { practice } = modeOf({ kind: daily });
  return practice ? { daily, practice } : undefined;
});

const tag = computed(() => {
  const { difficulty, puzzle, mode } = game;
  // Words in another language than the interface's would come as a surprise.
  const language = puzzle.language !== textLanguage() && puzzle.language.toUpperCase();
  const detail = difficulty === 'normal' ? mode.tag?.(puzzle) : text.difficulty.tags[difficulty];
  return sentences(language, !own.value && detail);
});
</script>

<template>
  <div class="bar" role="toolbar" :aria-label="text.header.modes">
    <div class="side">
      <IconButton
        v-for="(icon, kind) in own && CLASSIC_ICONS"
        :key="kind"
        class="classic"
        :data-action="kind"
        :label="text.header.oneBoard({ mode: text.modes[kind].name })"
        @click="game.choose(kind)"
      >
        <component :is="icon" aria-hidden="true" />
      </IconButton>
      <p class="tag">{{ tag }}</p>
    </div>
    <ModeButtons class="modes" :own />
    <div class="side end">
      <HintButton v-if="game.mode.allowsHints && !game.over" />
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
  /* The status message takes a line of its own. */
  flex-wrap: wrap;
  align-items: center;
}

.side {
  flex: 1 1 0;
  display: flex;
  align-items: center;

  & > button {
    height: 30px;
    border-radius: 15px;
  }

  & > .classic {
    width: 27px;
    font-size: 15px;
  }
}

.end {
  justify-content: end;
}

.tag {
  padding-inline: 6px 3px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 600;

  .classic + & {
    padding-left: 1px;
  }
}
</style>
