<script setup lang="ts">
import { computed } from 'vue';
import { isWeb } from '@/lib/browser/edition';
import { dayOfMoment } from '@/lib/game/calendar';
import { countsIfFinishedOn } from '@/lib/game/game';
import { isSameTrack } from '@/lib/game/track';
import { dailyName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useLinkProblem } from '@/stores/play/link-problem';
import { useViews } from '@/stores/page/views';
import { useOtherBoards } from '@/stores/progress/other-boards';
import { useToday } from '@/stores/progress/today';
import { useStorageProblems } from '@/stores/storage/problems';
import OtherBoardBanner from '../archive/OtherBoardBanner.vue';
import CatchUpOffer from '../today/CatchUpOffer.vue';
import GameBanner from './GameBanner.vue';
import { openGame } from './open-game';

const game = useGame();
const problems = useStorageProblems();
const clock = useClock();
const today = useToday();
const otherBoards = useOtherBoards();
const views = useViews();
const link = isWeb ? useLinkProblem() : undefined;

const unfinished = computed(() => {
  const track = today.begunYesterday;
  if (!game.isToday || !track) return undefined;
  const name = dailyName(track, track.language !== game.puzzle.language);
  return {
    puzzle: { ...track, date: clock.yesterday },
    text: isSameTrack(track, game.puzzle)
      ? text.play.yesterdayUnfinished
      : text.play.yesterdayUnfinishedIn({ track: name }),
  };
});

const otherDay = computed(() => {
  if (!game.otherDay) return undefined;
  const endedAt = game.current?.endedAt;
  return countsIfFinishedOn(game.otherDay, endedAt ? dayOfMoment(endedAt) : clock.today)
    ? dateText.long(game.otherDay)
    : text.play.outsideStats({ date: dateText.medium(game.otherDay) });
});
</script>

<template>
  <GameBanner v-if="problems.notice" :text="problems.notice" announced warning>
    <button type="button" @click="problems.dismiss">{{ text.common.dismiss }}</button>
  </GameBanner>
  <OtherBoardBanner v-else-if="otherBoards.notice" :winner="otherBoards.notice" />
  <GameBanner v-if="link?.message" :text="link.message" data-link-problem announced warning>
    <button type="button" @click="link.message = undefined">{{ text.challenge.playDaily }}</button>
  </GameBanner>
  <GameBanner
    v-else-if="game.current?.isUnlisted && !game.over"
    :text="text.challenge.unlisted"
    data-unlisted
    announced
  />
  <CatchUpOffer v-else-if="game.isToday && today.catchUp" :daily="today.catchUp" />
  <GameBanner v-else-if="unfinished" :text="unfinished.text">
    <button type="button" @click="openGame(unfinished.puzzle)">{{ text.play.finishYesterday }}</button>
  </GameBanner>
  <GameBanner v-else-if="otherDay" :text="otherDay">
    <button v-if="otherBoards.of(game.puzzle).length > 0" type="button" @click="views.open('other-board')">
      {{ text.otherBoard.open }}
    </button>
    <button type="button" @click="openGame({ ...game.puzzle, date: clock.today })">
      {{ text.play.backToToday }}
    </button>
  </GameBanner>
</template>
