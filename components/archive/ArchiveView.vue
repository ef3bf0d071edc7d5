<script setup lang="ts">
import { computed, ref } from 'vue';
import IconEarlierYear from '~icons/mdi/chevron-double-left';
import IconLaterYear from '~icons/mdi/chevron-double-right';
import IconEarlier from '~icons/mdi/chevron-left';
import IconLater from '~icons/mdi/chevron-right';
import { addMonths, monthOf, dayProgressOf, type DayProgress } from '@/lib/game/archive';
import type { Day } from '@/lib/game/calendar';
import { FIRST_DAY } from '@/lib/game/schedule';
import { dailyName, withLanguageName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useHistory } from '@/stores/progress/history';
import IconButton from '../common/IconButton.vue';
import ViewDialog from '../common/ViewDialog.vue';
import { openGame } from '../play/open-game';
import MonthCalendar from './MonthCalendar.vue';
import OtherBoardList from './OtherBoardList.vue';

const history = useHistory();
const game = useGame();
const clock = useClock();
// The track is fixed on opening: another page may change the board behind the view.
const { daily } = useFigures();
const title = computed(() =>
  daily.kind === 'daily'
    ? withLanguageName(text.archive.title, daily.language)
    : `${text.archive.title} · ${dailyName(daily)}`,
);
const month = ref(monthOf(game.puzzle.date ?? clock.today));
const dailies = computed(() => new Map(history.dailiesIn(daily).map((one) => [one.date, one])));
const earliest = computed(() =>
  monthOf([clock.today, ...dailies.value.keys()].reduce((a, b) => (a < b ? a : b), FIRST_DAY)),
);

const STEPS = [
  { months: -12, label: text.archive.earlierYear, icon: IconEarlierYear },
  { months: -1, label: text.archive.earlier, icon: IconEarlier },
  { months: 1, label: text.archive.later, icon: IconLater },
  { months: 12, label: text.archive.laterYear, icon: IconLaterYear },
];
const LEGEND = ['won', 'lost', 'unfinished', 'late'] as const;

function monthAfter(months: number): Day {
  return [earliest.value, addMonths(month.value, months), monthOf(clock.today)].sort()[1] ?? month.value;
}

function playedOn(day: Day): DayProgress | undefined {
  const played = dailies.value.get(day);
  return played && dayProgressOf(played);
}
</script>

<template>
  <ViewDialog v-if="history.isLoaded" :title>
    <section class="card stack">
      <div class="month">
        <h3 aria-live="polite">{{ dateText.monthAndYear(month) }}</h3>
        <IconButton
          v-for="{ months, label, icon } in STEPS"
          :key="months"
          :label
          :aria-disabled="monthAfter(months) === month"
          @click="month = monthAfter(months)"
        >
          <component :is="icon" aria-hidden="true" />
        </IconButton>
      </div>
      <MonthCalendar :month :today="clock.today" :played-on @open="openGame({ ...daily, date: $event })" />
      <ul class="note" aria-hidden="true">
        <li v-for="state in LEGEND" :key="state">
          <span class="day" :data-day-state="state" />{{ text.archive.dayStates[state] }}
        </li>
      </ul>
      <p class="note">{{ text.archive.note }}</p>
    </section>
    <OtherBoardList :track="daily" :month />
  </ViewDialog>
</template>

<style scoped>
.month {
  display: flex;
  align-items: center;
  margin: -6px -8px -6px 0;
}

h3 {
  flex: 1;
  font-size: 15px;
}

ul,
li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 5px;
}

ul {
  column-gap: 12px;
}

span.day {
  width: 14px;
  height: 14px;

  &:not([data-day-state='late']) {
    border-radius: 4px;
  }
}
</style>
