<script setup lang="ts">
import { computed } from 'vue';
import { canCount } from '@/lib/game/game';
import { isSameTrack } from '@/lib/game/track';
import { dailyName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { sentences } from '@/lib/text/phrases';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useViews } from '@/stores/page/views';
import { useOtherBoards } from '@/stores/progress/other-boards';
import { useToday } from '@/stores/progress/today';
import { useStorageProblems } from '@/stores/storage/problems';
import OtherBoardBanner from '../archive/OtherBoardBanner.vue';
import GameBanner from './GameBanner.vue';
import { openGame } from './open-game';

const game = useGame();
const problems = useStorageProblems();
const clock = useClock();
const today = useToday();
const otherBoards = useOtherBoards();
const views = useViews();

const unfinished = computed(() => {
  if (!game.isToday || !today.sinceYesterday) return undefined;
  const { track, savableStreak: streak } = today.sinceYesterday;
  const which = isSameTrack(track, game.puzzle)
    ? text.play.yesterdayUnfinished
    : text.play.yesterdayUnfinishedIn({ track: dailyName(track, track.language !== game.puzzle.language) });
  return {
    puzzle: { ...track, date: clock.yesterday },
    text: sentences(which, streak > 0 && text.play.finishToKeep({ streak })),
  };
});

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
  <OtherBoardBanner v-else-if="otherBoards.notice" :winner="otherBoards.notice" />
  <GameBanner v-if="unfinished" :text="unfinished.text">
    <button type="button" @click="openGame(unfinished.puzzle)">{{ text.play.finishYesterday }}</button>
  </GameBanner>
  <GameBanner v-else-if="otherDay" :text="otherDay">
    <button v-if="otherBoards.of(game.puzzle).length > 0" type="button" @click="views.open('other-board')">
      {{ text.otherBoard.open }}
    </button>
    <button type="button" @click="game.choose(game.puzzle.kind)">{{ text.play.backToToday }}</button>
  </GameBanner>
</template>
