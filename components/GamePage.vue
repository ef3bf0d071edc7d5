<script setup lang="ts">
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useAdvice } from '@/stores/progress/advice';
import PlayingBoard from './board/PlayingBoard.vue';
import { usePhysicalKeys } from './keyboard/physical-keys';
import FocusHint from './newtab/FocusHint.vue';
import NewTabPanels from './newtab/NewTabPanels.vue';
import AdviceBanner from './play/AdviceBanner.vue';
import GameBanners from './play/GameBanners.vue';
import GameHeader from './play/GameHeader.vue';
import KeyboardOrResult from './play/KeyboardOrResult.vue';
import ModeBar from './play/ModeBar.vue';
import type { Page } from './start-page';
import { componentOf } from './views';

defineProps<{ page: Page }>();

const game = useGame();
const views = useViews();
const advice = useAdvice();
usePhysicalKeys();
</script>

<template>
  <div class="page">
    <div class="game">
      <GameHeader />
      <main class="table">
        <ModeBar />
        <AdviceBanner v-if="advice.current" />
        <GameBanners />
        <PlayingBoard />
        <KeyboardOrResult class="hands" />
        <FocusHint v-if="page === 'newtab' && !game.over" />
      </main>
    </div>
    <NewTabPanels v-if="page === 'newtab'" />
    <component :is="componentOf(views.current)" v-if="views.current" />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: 100% / minmax(0, 1fr) min(100%, var(--game-width)) minmax(0, 1fr);
  align-items: center;
  height: 100%;
  min-height: 420px;
  --game-width: 490px;

  @media (width >= 1800px) and (height >= 1100px) {
    zoom: 1.4;
  }
}

.game {
  display: flex;
  flex-direction: column;
  grid-area: 1 / 2;
  height: 100%;
  max-height: 820px;
  padding: 0 10px 12px;

  /* Leaves room for the hint to click. */
  [data-page='newtab'] & {
    padding-bottom: 23px;
  }

  @media (height >= 640px) {
    padding-top: 12px;
  }
}

.hands {
  flex: none;
  min-height: var(--height);
  --height: clamp(128px, 24.3vh, 160px);
}

.table {
  position: relative;
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 0;
  gap: 10px;
}
</style>
