<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { gameText } from '@/lib/strings/game';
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
  --height: clamp(128px, 24.3vh, 160px);
  flex: none;
  min-height: var(--height);
}
</style>
