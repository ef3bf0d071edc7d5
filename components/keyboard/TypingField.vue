<script setup lang="ts">
import { computed, ref } from 'vue';
import { puzzleName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { sentences } from '@/lib/text/phrases';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';

const game = useGame();
const settings = useSettings();

const hint = computed(() => {
  const { boards } = game.mode;
  const asking = boards > 1 ? text.boards.howToAsk({ count: boards }) : text.clues.howToAsk;
  return sentences(text.board.howToType({ length: game.puzzle.length }), settings.values.shortcuts && asking);
});

// The field has focus most of the time, so its focus ring shows only when the player reaches it with Tab.
const isRinged = ref(false);
</script>

<template>
  <!--
    A screen reader takes letters as its own commands, except in a text box. A real input would bring up a phone's
    keyboard and input methods. The keys themselves are read from the window.
  -->
  <div
    data-typing
    role="textbox"
    tabindex="0"
    :class="{ ringed: isRinged }"
    :aria-label="puzzleName(game.puzzle)"
    :aria-description="hint"
    @keyup.tab="isRinged = true"
    @blur="isRinged = false"
  />
</template>

<style scoped>
div {
  position: absolute;
  inset: 0;
  border-radius: 14px;
  pointer-events: none;

  &:not(.ringed) {
    outline: none;
  }
}
</style>
