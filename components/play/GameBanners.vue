<script setup lang="ts">
import { computed } from 'vue';
import { canCount } from '@/lib/game/game';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useStorageProblems } from '@/stores/storage/problems';
import GameBanner from './GameBanner.vue';

const game = useGame();
const problems = useStorageProblems();
const clock = useClock();

const otherDay = computed(() => {
  if (!game.otherDay) return undefined;
  const date = dateText.medium(game.otherDay);
  return game.current && canCount(game.current, clock.today) ? date : text.play.outsideStats({ date });
});
</script>

<template>
  <GameBanner v-if="problems.notice" :text="problems.notice" announced warning>
    <button type="button" @click="problems.dismiss">{{ text.common.dismiss }}</button>
  </GameBanner>
  <GameBanner v-if="game.offersYesterday" :text="text.play.yesterdayUnfinished">
    <button type="button" @click="game.choose(game.modeName, game.yesterday)">
      {{ text.play.finishYesterday }}
    </button>
  </GameBanner>
  <GameBanner v-else-if="otherDay" :text="otherDay">
    <button type="button" @click="game.choose(game.modeName)">{{ text.play.backToToday }}</button>
  </GameBanner>
</template>
