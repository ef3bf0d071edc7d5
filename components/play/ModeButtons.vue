<script setup lang="ts">
import { computed } from 'vue';
import { modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';

const WAYS = ['daily', 'practice'] as const;

/** The modes that Daily and Practice lead to, if not the classic ones. */
const { own } = defineProps<{ own?: Record<(typeof WAYS)[number], string> }>();
const game = useGame();

const buttons = computed(() => {
  const { puzzle, mode } = game;
  if (own) return WAYS.map((way) => ({ kind: own[way], action: `own-${way}`, label: text.modes[way].name }));
  const isGuest = !WAYS.some((way) => way === puzzle.kind);
  const classic = WAYS.map((kind) => ({
    kind,
    action: kind,
    // The short names make way for another mode's button.
    label: modeOf({ kind }).name(isGuest ? undefined : game.puzzleIn(kind, puzzle.date)),
  }));
  return isGuest ? [...classic, { kind: puzzle.kind, action: undefined, label: mode.name(puzzle) }] : classic;
});
</script>

<template>
  <div class="modes" :class="{ own }" :role="own && 'group'" :aria-label="own && game.mode.name()">
    <p v-if="own">
      {{ game.mode.name() }} <span>{{ game.mode.tag?.(game.puzzle) }}</span>
    </p>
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
</template>

<style scoped>
.modes {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  padding: 1px;
  border: 1px solid var(--edge);
  border-radius: 15px;
  background: var(--raised);
  font-size: 12px;
  white-space: nowrap;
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
  padding-inline: 9px 7px;
  font-weight: 800;
}

@media (width < 470px) {
  .own button {
    padding-inline: 7px;
  }

  span {
    display: none;
  }
}
</style>
