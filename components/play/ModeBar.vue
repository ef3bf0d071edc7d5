<script setup lang="ts">
import { computed } from 'vue';
import IconMore from '~icons/mdi/dots-horizontal';
import IconHint from '~icons/mdi/lightbulb-outline';
import { puzzleNumber } from '@/lib/game/schedule';
import { gameText } from '@/lib/strings/game';
import { useClock } from '@/stores/clock';
import { useGame } from '@/stores/game';
import { useViews } from '@/stores/views';
import IconButton from '../common/IconButton.vue';
import StatusMessage from './StatusMessage.vue';

const [game, clock, views] = [useGame(), useClock(), useViews()];
const kind = computed(() => game.puzzle.kind);

// The number makes way for the challenge's own button.
const dailyNumber = computed(() =>
  kind.value === 'challenge'
    ? undefined
    : puzzleNumber(game.puzzle.kind === 'daily' ? game.puzzle.date : clock.today),
);

async function askForHint(): Promise<void> {
  const { useHints } = await import('@/stores/hints');
  await useHints().ask();
}
</script>

<template>
  <div class="bar">
    <p class="tag">{{ gameText.difficultyTags[game.difficulty] }}</p>
    <div class="modes" role="group" :aria-label="gameText.modes">
      <button
        type="button"
        data-action="daily"
        :aria-pressed="kind === 'daily'"
        @click="game.choose('daily')"
      >
        {{ gameText.daily(dailyNumber) }}
      </button>
      <button
        type="button"
        data-action="practice"
        :aria-pressed="kind === 'practice'"
        @click="game.choose('practice')"
      >
        {{ gameText.practice }}
      </button>
      <button v-if="kind === 'challenge'" type="button" aria-pressed="true">{{ gameText.challenge }}</button>
    </div>
    <div class="extras">
      <IconButton
        v-if="kind === 'practice' && !game.over"
        data-action="hint"
        :label="gameText.hint"
        @click="askForHint"
      >
        <IconHint aria-hidden="true" />
      </IconButton>
      <IconButton data-action="more" :label="gameText.moreWays" @click="views.open('more')">
        <IconMore aria-hidden="true" />
      </IconButton>
    </div>
    <StatusMessage />
  </div>
</template>

<style scoped>
.bar {
  position: relative;
  display: grid;
  grid-template: 30px / 1fr auto 1fr;
  align-items: center;
}

.tag {
  padding-left: 6px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 600;
}

.modes {
  display: flex;
  padding: 1px;
  border: 1px solid var(--edge);
  border-radius: 15px;
  background: var(--raised);

  & button {
    height: 24px;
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
  display: flex;
  justify-content: end;

  & > * {
    height: 30px;
    border-radius: 15px;
  }
}
</style>
