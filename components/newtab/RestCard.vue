<script setup lang="ts">
import { computed } from 'vue';
import { useActions } from '@/composables/play/actions';
import { shareResult } from '@/composables/play/share-result';
import { timeToMidnight } from '@/lib/game/calendar';
import { resultOf } from '@/lib/game/game';
import { isClassic } from '@/lib/game/rules';
import { scoreGuess } from '@/lib/game/score';
import { trackKey } from '@/lib/game/track';
import { puzzleName } from '@/lib/modes';
import { lastSevenDays } from '@/lib/stats/last-seven-days';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useRest } from '@/stores/page/rest';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useToday } from '@/stores/progress/today';
import { TodayList } from '../parts';
import GameBanners from '../play/GameBanners.vue';
import LastSevenDays from '../result/LastSevenDays.vue';
import ResultOutcome from '../result/ResultOutcome.vue';
import StreakFigure from '../result/StreakFigure.vue';

// Anyone may see this card, so nothing in it may name a letter of an answer or a guess.

const game = useGame();
const rest = useRest();
const figures = useFigures();
const today = useToday();
const clock = useClock();
const actions = useActions();

const headline = computed(() => {
  const result = game.current && resultOf(game.current);
  if (!result) return text.newTab.today;
  return result.won ? text.result.won({ guesses: result.guessCount }) : text.result.lost;
});
const marks = computed(() =>
  isClassic(game.mode) ? game.guesses.flatMap((guess) => scoreGuess(guess, game.current?.answer ?? '')) : [],
);
const streak = computed(() => figures.shown?.currentStreak ?? 0);
const days = computed(
  () => figures.revealed && lastSevenDays(figures.revealed, trackKey(game.puzzle), clock.today),
);
const countdown = computed(() => {
  const [hours, minutes] = timeToMidnight(clock.now);
  return text.result.nextWord({ hours, minutes });
});
</script>

<template>
  <section
    class="card day-card"
    :aria-label="text.result.label"
    :aria-description="headline"
    tabindex="-1"
    data-rest-card
  >
    <div class="lead">
      <div
        v-if="marks.length > 0"
        class="marks"
        :class="{ tall: game.guesses.length > 4 }"
        aria-hidden="true"
      >
        <span v-for="(mark, index) in marks" :key="index" class="tile" :data-state="mark" />
      </div>
      <ResultOutcome :headline>
        <p class="note">{{ puzzleName(game.puzzle) }}</p>
      </ResultOutcome>
      <StreakFigure v-if="streak > 0" :count="streak" kind="dailies" />
    </div>
    <LastSevenDays v-if="days" :days :current="clock.today" />
    <GameBanners />
    <div v-if="today.hasSeveral" class="stack dailies"><TodayList /></div>
    <p class="countdown">{{ countdown }}</p>
    <div class="actions">
      <button
        type="button"
        class="button"
        :class="{ primary: !today.catchUp }"
        data-action="practice"
        @click="actions.practise"
      >
        {{ text.result.practice }}
      </button>
      <button type="button" class="button" data-action="show-board" @click="rest.showBoard">
        {{ text.newTab.showBoard }}
      </button>
      <button
        v-if="game.guesses.length > 0"
        type="button"
        class="button"
        data-action="share"
        @click="game.current && shareResult(game.current)"
      >
        {{ text.result.share }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.day-card {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  gap: 14px;
  padding: 20px;
  --day-height: 32px;

  @media (width < 440px) {
    padding: 16px 14px;
    --headline: 21px;
  }
}

.lead {
  display: flex;
  align-items: center;
  gap: 12px;
}

.marks {
  display: grid;
  grid-template-columns: repeat(5, var(--tile));
  gap: 2px;
  --tile: 15px;

  &.tall {
    --tile: 11px;
  }

  @media (width < 440px) {
    --tile: 11px;
  }
}

/* At this size the ring of a correct tile would fill it. */
.marks .tile {
  box-shadow: none;
}

/* The leading daily's board is behind the card, but the list should not mark it as being open. */
.dailies :deep([aria-current]:not(:hover)) {
  background: none;
}

.dailies :deep(ul) {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
}

.countdown {
  color: var(--text-soft);
  font-size: 13px;

  &::first-letter {
    text-transform: uppercase;
  }
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;

  & > .button {
    flex: 1 1 0;
    min-height: 40px;
    padding-inline: 8px;
    white-space: nowrap;
  }
}
</style>
