<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { gameText } from '@/lib/strings/game';
import { useActions } from '@/stores/actions';
import { useGame } from '@/stores/game';
import { useReveal } from '@/stores/reveal';
import { useSettings } from '@/stores/settings';
import { useTyping } from '@/stores/typing';
import GameKeyboard from '../keyboard/GameKeyboard.vue';

const [game, reveal, typing, settings] = [useGame(), useReveal(), useTyping(), useSettings()];

// Focus stays in this place when the one takes over from the other.
const place = useTemplateRef('place');
watch(
  () => reveal.showsResult,
  () => place.value?.contains(document.activeElement) && place.value.focus(),
);
</script>

<template>
  <section ref="place" :aria-label="reveal.showsResult ? gameText.result : undefined" tabindex="-1">
    <button v-if="!game.over" type="button" class="summary button" @click="useActions().run('summary')">
      {{ gameText.summary }}
    </button>
    <GameKeyboard
      v-show="!reveal.showsResult"
      :language="game.puzzle.language"
      :layout="settings.values.keyboard"
      :marks="reveal.isCovered ? {} : reveal.keyMarks"
      :has-letters="typing.letters !== ''"
      @press="typing.press"
    />
    <slot />
  </section>
</template>

<style scoped>
section {
  position: relative;
}

/* Like a skip link, it shows itself to those who come by keyboard. */
.summary {
  position: absolute;
  bottom: calc(100% + 6px);
  left: 50%;
  white-space: nowrap;
  translate: -50%;

  &:not(:focus) {
    clip-path: inset(50%);
  }
}
</style>
