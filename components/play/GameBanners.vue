<script setup lang="ts">
import { computed } from 'vue';
import { canCount } from '@/lib/game/game';
import { isSameTrack, type Track } from '@/lib/game/track';
import { trackName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useStorageProblems } from '@/stores/storage/problems';
import GameBanner from './GameBanner.vue';

const game = useGame();
const problems = useStorageProblems();
const clock = useClock();
const figures = useFigures();

const unfinishedText = (track: Track): string =>
  isSameTrack(track, game.puzzle)
    ? text.play.yesterdayUnfinished
    : text.play.yesterdayUnfinishedIn({ track: trackName(track, track.language !== game.puzzle.language) });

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
  <GameBanner v-if="game.isToday && figures.unfinished" :text="unfinishedText(figures.unfinished)">
    <button
      type="button"
      @click="game.choose(figures.unfinished.kind, clock.yesterday, figures.unfinished.language)"
    >
      {{ text.play.finishYesterday }}
    </button>
  </GameBanner>
  <GameBanner v-else-if="otherDay" :text="otherDay">
    <button type="button" @click="game.choose(game.puzzle.kind)">{{ text.play.backToToday }}</button>
  </GameBanner>
</template>
