<script setup lang="ts">
import { computed } from 'vue';
import IconNewGame from '~icons/mdi/plus-circle-outline';
import { useActions } from '@/composables/play/actions';
import { SHORTCUTS } from '@/lib/input/keys';
import { dailyModeFor, modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { sentences } from '@/lib/text/phrases';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import IconButton from '../common/IconButton.vue';
import { HintButton } from '../parts';
import ModeButtons, { type ModeButton } from './ModeButtons.vue';
import StatusMessage from './StatusMessage.vue';

const WAYS = ['daily', 'practice'] as const;

const game = useGame();
const actions = useActions();
const settings = useSettings();

/** Several boards have a daily and a practice of their own, which stand beside those of the single board. */
const ownButtons = computed<ModeButton[] | undefined>(() => {
  const daily = dailyModeFor(game.puzzle.kind);
  const { practice } = modeOf({ kind: daily });
  if (!practice) return undefined;
  const kinds = { daily, practice };
  return WAYS.map((way) => ({ kind: kinds[way], action: `own-${way}`, label: text.modes[way].name }));
});

const classicButtons = computed<ModeButton[]>(() => {
  const { puzzle, mode } = game;
  const isElsewhere = !WAYS.some((way) => way === puzzle.kind);
  const buttons = WAYS.map((kind) => ({
    kind,
    action: kind,
    // The short names leave room for another mode's buttons.
    label: modeOf({ kind }).name(isElsewhere ? undefined : game.puzzleIn(kind, puzzle.date)),
  }));
  const needsButton = isElsewhere && !ownButtons.value;
  return needsButton ? [...buttons, { kind: puzzle.kind, label: mode.name(puzzle) }] : buttons;
});

const tag = computed(() => {
  const { difficulty, puzzle, mode } = game;
  // Words in another language than the interface's would come as a surprise.
  const language = puzzle.language !== textLanguage() && puzzle.language.toUpperCase();
  const showsMode = difficulty === 'normal' || ownButtons.value;
  return sentences(language, showsMode ? mode.tag?.(puzzle) : text.difficulty.tags[difficulty]);
});

const newGameTooltip = computed(() =>
  settings.values.shortcuts
    ? text.header.withShortcut({ label: text.header.actions['new-game'], key: SHORTCUTS['new-game'] })
    : undefined,
);
</script>

<template>
  <div class="bar" role="toolbar" :aria-label="text.header.modes">
    <div class="side">
      <p v-if="!ownButtons" class="tag">{{ tag }}</p>
    </div>
    <ModeButtons :buttons="classicButtons" :caption="ownButtons && text.header.oneBoard" />
    <ModeButtons v-if="ownButtons" class="own" :buttons="ownButtons" :caption="game.mode.name()" :tag />
    <div class="side end">
      <HintButton v-if="game.mode.allowsHints && !game.over" />
      <IconButton
        v-if="game.mode.countsIn === 'tallies'"
        data-action="new-game"
        :label="text.header.actions['new-game']"
        :tooltip="newGameTooltip"
        @click="actions.run('new-game')"
      >
        <IconNewGame aria-hidden="true" />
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
  /* The status message takes a line of its own. The buttons wrap only under a large minimum font size. */
  flex-wrap: wrap;
  align-items: end;
  justify-content: center;
}

.side {
  flex: 1 1 0;
  display: flex;
  align-items: center;
  min-height: 28px;

  & > button {
    width: 31px;
    height: 28px;
    border-radius: 14px;
  }
}

.own {
  margin-left: 6px;
}

.end {
  justify-content: end;
}

.tag {
  padding-inline: 6px 3px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 600;
}
</style>
