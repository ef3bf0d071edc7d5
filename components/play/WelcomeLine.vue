<script setup lang="ts">
import { computed } from 'vue';
import IconClose from '~icons/mdi/close';
import { text } from '@/lib/text/catalogue';
import { firstRuleText } from '@/lib/text/rules';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useWelcome } from '@/stores/progress/welcome';
import GameBanner from './GameBanner.vue';

const welcome = useWelcome();
const views = useViews();
const game = useGame();
const rule = computed(() =>
  game.puzzle.language === 'en' ? undefined : firstRuleText(game.puzzle.language),
);
</script>

<template>
  <GameBanner :text="rule ?? text.welcome.line" :class="{ ruled: rule }" data-welcome>
    <button type="button" @click="views.open('help')">{{ text.welcome.howToPlay }}</button>
    <button type="button" data-action="played-before" @click="welcome.openImport">
      {{ text.welcome.playedBefore }}
    </button>
    <button
      type="button"
      class="close"
      :aria-label="text.common.dismiss"
      :title="text.common.dismiss"
      @click="welcome.dismissLine"
    >
      <IconClose aria-hidden="true" />
    </button>
  </GameBanner>
</template>

<style scoped>
[data-welcome][data-welcome] {
  flex-wrap: wrap;
  row-gap: 0;
  padding-right: 4px;

  /* The board needs every pixel. */
  @media (height < 400px) and (width < 560px), (height < 300px) {
    display: none;
  }
}

.ruled :deep(p) {
  flex-basis: 100%;
  padding: 4px 8px 0 0;
}

.close {
  width: 24px;
  margin-left: auto;

  & svg {
    display: block;
    margin: auto;
  }
}
</style>
