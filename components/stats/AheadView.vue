<script setup lang="ts">
import { computed } from 'vue';
import { useRemovingAhead } from '@/composables/removing-ahead';
import { resultOf, type DailyGame } from '@/lib/game/game';
import { FIRST_DAY } from '@/lib/game/schedule';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useViews } from '@/stores/page/views';
import { useAdvice } from '@/stores/progress/advice';
import { useAllGames } from '@/stores/progress/all-games';
import { useSummary } from '@/stores/progress/summary';
import ViewDialog from '../common/ViewDialog.vue';

const NAMED = 200;

const { games, removeAll } = useRemovingAhead();
const allGames = useAllGames();
const summary = useSummary();
const clock = useClock();
const views = useViews();
const advice = useAdvice();

// A clock that has lost its time would put a whole record on offer.
const isClockWrong = computed(() => clock.today < FIRST_DAY);

function lineOf(game: DailyGame): string {
  const result = resultOf(game);
  const outcome = result ? (result.won ? 'won' : 'lost') : 'unfinished';
  return text.ahead.game({ date: dateText.medium(game.date), outcome, guesses: result?.guessCount ?? 0 });
}

function keep(): void {
  views.close();
  void advice.keepAhead();
}

async function remove(): Promise<void> {
  await removeAll();
  views.close();
}
</script>

<template>
  <ViewDialog v-if="allGames.isLoaded" :title="text.ahead.title" compact>
    <p>
      {{ (isClockWrong ? text.ahead.wrongClock : text.ahead.why)({ date: dateText.medium(clock.today) }) }}
    </p>
    <ul tabindex="0" :aria-label="text.ahead.title">
      <li v-for="game in games.slice(0, NAMED)" :key="game.date">{{ lineOf(game) }}</li>
      <li v-if="games.length > NAMED">{{ text.common.andMore({ count: games.length - NAMED }) }}</li>
      <li v-for="(day, index) in summary.restartsAhead" :key="index">
        {{ text.ahead.restart({ date: dateText.medium(day) }) }}
      </li>
    </ul>
    <p v-if="!isClockWrong" class="note">{{ text.ahead.effect }}</p>
    <div class="buttons">
      <button type="button" class="button" autofocus @click="keep">{{ text.ahead.keep }}</button>
      <button v-if="!isClockWrong" type="button" class="button" data-action="remove-ahead" @click="remove">
        {{ text.ahead.remove }}
      </button>
    </div>
  </ViewDialog>
</template>

<style scoped>
ul {
  max-height: 130px;
  padding-inline-start: 18px;
  overflow-y: auto;
  font-weight: 600;
}
</style>
