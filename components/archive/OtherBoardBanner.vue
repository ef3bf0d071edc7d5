<script setup lang="ts">
import { isOver, type DatedGame } from '@/lib/game/game';
import { dailyName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useOtherBoards } from '@/stores/progress/other-boards';
import GameBanner from '../play/GameBanner.vue';
import { showOtherBoard } from './show-other-board';

/** `winner` is the game from another browser that took the place of the board here. */
const props = defineProps<{ winner: DatedGame }>();
const otherBoards = useOtherBoards();

async function show(): Promise<void> {
  await showOtherBoard(props.winner);
  await otherBoards.dismissNotice();
}
</script>

<template>
  <GameBanner
    :text="
      text.otherBoard.notice({
        game: dailyName(winner),
        date: dateText.medium(winner.date),
        ended: isOver(winner),
      })
    "
    announced
  >
    <button type="button" data-action="other-board" @click="show">{{ text.otherBoard.show }}</button>
    <button type="button" @click="otherBoards.dismissNotice">{{ text.common.dismiss }}</button>
  </GameBanner>
</template>
