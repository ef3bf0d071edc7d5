<script setup lang="ts">
import { computed, defineAsyncComponent, onMounted, ref } from 'vue';
import { useGame } from '@/stores/game';
import { useTyping } from '@/stores/typing';
import { useViews } from '@/stores/views';
import PlayingBoard from './board/PlayingBoard.vue';
import { usePhysicalKeys } from './keyboard/physical-keys';
import FocusHint from './newtab/FocusHint.vue';
import GameBanners from './play/GameBanners.vue';
import GameHeader from './play/GameHeader.vue';
import KeyboardOrResult from './play/KeyboardOrResult.vue';
import ModeBar from './play/ModeBar.vue';
import type { Page } from './start-page';
import { VIEWS } from './views';

defineProps<{ page: Page }>();

const NewTabPanels = defineAsyncComponent(() => import('./newtab/NewTabPanels.vue'));

const [game, typing, views] = [useGame(), useTyping(), useViews()];
usePhysicalKeys();

const view = computed(() => views.current && VIEWS[views.current]);

// Whatever the first frame does not need waits until that frame is out.
const isDrawn = ref(false);
onMounted(() =>
  requestAnimationFrame(() =>
    setTimeout(() => {
      isDrawn.value = true;
      typing.preloadWords();
      void import('@/lib/reminders/page').then(({ joinReminders }) => joinReminders());
    }),
  ),
);
</script>

<template>
  <div class="page">
    <div class="game">
      <GameHeader />
      <main class="table">
        <ModeBar />
        <GameBanners />
        <PlayingBoard />
        <KeyboardOrResult :is-drawn />
        <FocusHint v-if="page === 'newtab'" :is-playable="!game.over" />
      </main>
    </div>
    <NewTabPanels v-if="page === 'newtab' && isDrawn" />
    <component :is="view" v-if="view" />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template-columns: 1fr minmax(0, var(--game-width)) 1fr;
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

.table {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
}
</style>
