<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core';
import { computed } from 'vue';
import { useRest } from '@/stores/page/rest';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useAdvice } from '@/stores/progress/advice';
import { useToday } from '@/stores/progress/today';
import { useWelcome } from '@/stores/progress/welcome';
import { useSites } from '@/stores/settings/sites';
import PlayingBoard from './board/PlayingBoard.vue';
import { usePhysicalKeys } from './keyboard/physical-keys';
import { usePlayFocus } from './keyboard/play-focus';
import TypingField from './keyboard/TypingField.vue';
import FocusHint from './newtab/FocusHint.vue';
import NewTabPanels from './newtab/NewTabPanels.vue';
import RestPage from './newtab/RestPage.vue';
import OpenView from './OpenView.vue';
import GameBanners from './play/GameBanners.vue';
import GameHeader from './play/GameHeader.vue';
import KeyboardOrResult from './play/KeyboardOrResult.vue';
import ModeBar from './play/ModeBar.vue';
import { AdviceBanner, LAYOUT_LOADERS, LinksButton, TodayButton, WelcomeLine, type Page } from './parts';

const props = defineProps<{ page: Page }>();

const game = useGame();
const reveal = useReveal();
const rest = useRest();
const sites = useSites();
const views = useViews();
const advice = useAdvice();
const today = useToday();
const welcome = useWelcome();
const isRoomy = useMediaQuery('(width >= 1040px) and (height >= 500px)');
const hasPanels = computed(() => props.page === 'newtab' && isRoomy.value);
usePhysicalKeys();
usePlayFocus();
</script>

<template>
  <div class="page" :class="{ wide: game.mode.boards > 2, 'with-panels': hasPanels }">
    <RestPage v-if="rest.isResting" :is-new-tab="page === 'newtab'" />
    <div v-else class="game">
      <GameHeader>
        <TodayButton v-if="today.hasSeveral && !hasPanels" />
        <LinksButton v-if="page === 'newtab' && sites.hasAny && !hasPanels" />
      </GameHeader>
      <main class="play-area">
        <ModeBar />
        <AdviceBanner v-if="advice.current" />
        <GameBanners />
        <TypingField v-if="!reveal.showsResult" :key="game.board" />
        <component :is="LAYOUT_LOADERS[game.mode.layout]" v-if="game.mode.layout" />
        <template v-else>
          <PlayingBoard class="boards" />
          <KeyboardOrResult class="hands" />
          <WelcomeLine v-if="welcome.showsLine && !hasPanels" />
        </template>
        <FocusHint v-if="page === 'newtab' && !game.over" />
      </main>
    </div>
    <NewTabPanels v-if="hasPanels && !rest.isResting" />
    <OpenView v-if="views.current" :view="views.current" />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: 100% / minmax(0, 1fr) min(100%, var(--game-width)) minmax(0, 1fr);
  align-items: center;
  height: 100%;
  min-height: 300px;
  --game-width: 490px;
  /* What the board may take. The height is an estimate. */
  --board-width: calc(min(100vw, var(--game-width)) - 20px);
  --board-height: max(180px, 75dvh - 142px);

  @media (width >= 1800px) and (height >= 1100px) {
    zoom: 1.4;
  }
}

.rest {
  grid-area: 1 / 1 / 2 / -1;
  align-self: start;
  min-height: 100%;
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

.play-area > :deep(.hands) {
  flex: none;
  min-height: var(--height);
  --height: clamp(128px, 24.3dvh, 160px);
}

/* Two banners leave the board less than the estimate, and its letters would spill. */
.banner + .banner ~ .boards,
.banner ~ .boards:has(~ .banner) {
  /* In a short, wide window the banners stand beside the board, and take none of its height. */
  @media (height >= 500px), (width < 560px) {
    --board-height: calc(75dvh - 230px);
  }
}

/* Unfolded meanings scroll, so they can give way to a banner. */
.play-area > :deep(.hands:has(.several)) {
  display: grid;
  flex-shrink: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}

.play-area {
  position: relative;
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 0;
  gap: var(--play-gap);
  --play-gap: 10px;
}

@media (height < 480px) {
  .page {
    --board-height: calc(100dvh - 197px);
  }

  .page .game {
    padding-bottom: 5px;
  }

  .play-area {
    --play-gap: 4px;
  }

  .play-area > :deep(.hands) {
    --height: clamp(88px, 28dvh, 128px);
  }
}

/* Short and wide: the board has the whole height, and all else stands beside it. */
@media (height < 500px) and (width >= 560px) {
  .page {
    min-height: 210px;
    --game-width: 900px;
    --board-width: min(36vw, 340px);
    --board-height: calc(100dvh - 40px);
    --beside: calc(var(--board-width) + 14px);
  }

  .page .game {
    position: relative;
    padding: 0 10px 24px calc(10px + var(--beside));
  }

  .play-area {
    position: static;
  }

  .page .play-area > :deep(.boards) {
    position: absolute;
    inset: 8px auto 8px 10px;
    width: var(--board-width);
  }

  .play-area > :deep(.hands) {
    margin-block: auto;
    --height: clamp(100px, 46dvh, 160px);
  }
}
</style>
