<script setup lang="ts">
import { computed } from 'vue';
import IconClose from '~icons/mdi/close';
import { isWeb } from '@/lib/browser/edition';
import { text } from '@/lib/text/catalogue';
import { sentences } from '@/lib/text/phrases';
import { firstRuleText } from '@/lib/text/rules';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useWelcome } from '@/stores/progress/welcome';
import GameBanner from './GameBanner.vue';

const welcome = useWelcome();
const views = useViews();
const game = useGame();
const isChallenge = computed(() => game.puzzle.kind === 'challenge');
// Whoever follows a friend's link has not chosen Wordish, and may never have seen such a game.
const isInvited = computed(() => isWeb || isChallenge.value);
const rule = computed(() =>
  sentences(
    isInvited.value && text.welcome.rules,
    !isChallenge.value && game.puzzle.language !== 'en' && firstRuleText(game.puzzle.language),
  ),
);
</script>

<template>
  <GameBanner :text="rule || text.welcome.line" :class="{ ruled: rule && !isChallenge }" data-welcome>
    <button type="button" @click="views.open('help')">{{ text.welcome.howToPlay }}</button>
    <button v-if="!isChallenge" type="button" data-action="played-before" @click="welcome.openImport">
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
