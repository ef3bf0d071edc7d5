<script setup lang="ts">
import { computed } from 'vue';
import { useCorrections } from '@/composables/stats/corrections';
import { resultOf, type DatedGame } from '@/lib/game/game';
import { FIRST_DAY } from '@/lib/game/schedule';
import { classicDaily, isSameTrack } from '@/lib/game/track';
import { trackName } from '@/lib/modes';
import { latestPlausibleDay } from '@/lib/stats/ahead';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useViews } from '@/stores/page/views';
import { useAdvice } from '@/stores/progress/advice';
import { useHistory } from '@/stores/progress/history';
import { useSummary } from '@/stores/progress/summary';
import { useSettings } from '@/stores/settings/settings';
import ViewDialog from '../common/ViewDialog.vue';

const NAMED = 200;

const corrections = useCorrections();
const history = useHistory();
const summary = useSummary();
const clock = useClock();
const views = useViews();
const settings = useSettings();
const advice = useAdvice();

const games = computed(() => {
  const lastDay = latestPlausibleDay(clock.today);
  return [...history.all.dailies.values()]
    .filter(({ date }) => date > lastDay)
    .sort((a, b) => a.date.localeCompare(b.date));
});
// A clock that has lost its time would put a whole history on offer.
const isClockWrong = computed(() => clock.today < FIRST_DAY);

function lineOf(game: DatedGame): string {
  const result = resultOf(game);
  const outcome = result ? (result.won ? 'won' : 'lost') : 'unfinished';
  const line = text.ahead.game({
    date: dateText.medium(game.date),
    outcome,
    guesses: result?.guessCount ?? 0,
  });
  const { language } = settings.values;
  if (isSameTrack(game, classicDaily(language))) return line;
  return `${line} (${trackName(game, game.language !== language)})`;
}

function keep(): void {
  views.close();
  void advice.keepAhead();
}

async function remove(): Promise<void> {
  await corrections.removeAhead(games.value);
  views.close();
}
</script>

<template>
  <ViewDialog
    v-if="history.isLoaded"
    :title="text.ahead.title"
    role="alertdialog"
    aria-describedby="question"
    compact
  >
    <p id="question">
      {{ (isClockWrong ? text.ahead.wrongClock : text.ahead.why)({ date: dateText.medium(clock.today) }) }}
    </p>
    <ul tabindex="0" :aria-label="text.ahead.title">
      <li v-for="(game, index) in games.slice(0, NAMED)" :key="index">{{ lineOf(game) }}</li>
      <li v-if="games.length > NAMED">{{ text.common.andMore({ count: games.length - NAMED }) }}</li>
      <li v-for="(day, index) in summary.ahead.restarts" :key="index">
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
