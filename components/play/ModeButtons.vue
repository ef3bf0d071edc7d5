<script setup lang="ts">
import { useGame } from '@/stores/play/game';

export interface ModeButton {
  kind: string;
  action?: string;
  label: string;
}

defineProps<{
  buttons: ModeButton[];
  /** The name that stands above the buttons, when the bar has two groups of them. */
  caption?: string;
  /** A detail that follows the caption, such as the puzzle's number. */
  tag?: string;
}>();
const game = useGame();
</script>

<template>
  <div class="group" :class="{ captioned: caption }" :role="caption && 'group'" :aria-label="caption">
    <p v-if="caption">
      {{ caption }} <span>{{ tag }}</span>
    </p>
    <div class="modes">
      <button
        v-for="({ kind, action, label }, index) in buttons"
        :key="index"
        type="button"
        :data-action="action"
        :aria-pressed="kind === game.puzzle.kind"
        @click="game.choose(kind)"
      >
        {{ label }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.group {
  font-size: 12px;
  white-space: nowrap;
}

.modes {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  padding: 1px;
  border: 1px solid var(--edge);
  border-radius: 15px;
  background: var(--raised);
}

button {
  min-height: 24px;
  padding: 0 13px;
  border-radius: 12px;
  color: var(--text-soft);
  font-weight: 600;
}

[aria-pressed='true'] {
  background: var(--surface);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--edge);
  font-weight: 800;
}

p {
  margin-bottom: 1px;
  color: var(--text-soft);
  font-size: 11px;
  font-weight: 600;
  line-height: 1.1;
  text-align: center;

  /* The caption reaches up into the header's spare room, to leave more for the boards. */
  @media (height >= 480px) {
    margin-top: -6px;
  }

  .group:has([aria-pressed='true']) & {
    color: var(--text);
    font-weight: 800;
  }
}

@media (width < 470px), (height < 500px) {
  .captioned button {
    padding-inline: 7px;
  }
}

@media (width < 350px) {
  .captioned button {
    padding-inline: 4px;
    font-size: 11px;
  }
}
</style>
