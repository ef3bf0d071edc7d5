<script setup lang="ts">
import IconClose from '~icons/mdi/close';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useWelcome } from '@/stores/progress/welcome';
import GameBanner from './GameBanner.vue';

const welcome = useWelcome();
const views = useViews();
</script>

<template>
  <GameBanner :text="text.welcome.line" data-welcome>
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

.close {
  width: 24px;
  margin-left: auto;

  & svg {
    display: block;
    margin: auto;
  }
}
</style>
