<script setup lang="ts">
import { computed, useId } from 'vue';
import IconStreak from '~icons/mdi/fire';
import { isSameTrack } from '@/lib/game/track';
import { dailyName } from '@/lib/modes';
import type { DailyToday } from '@/lib/stats/today';
import { catchUpText, missedDayName } from '@/lib/text/catch-up';
import { useGame } from '@/stores/play/game';
import { openGame } from '../play/open-game';

/** Offers the days that a daily's streak is missing. Pass `useToday().catchUp`. */
const { daily } = defineProps<{ daily: DailyToday }>();
const game = useGame();
const id = useId();

const oldest = computed(() => daily.missedDays[0]);
/** The daily is named unless it is the one on the board. */
const name = computed(
  () =>
    !isSameTrack(daily.track, game.puzzle) &&
    dailyName(daily.track, daily.track.language !== game.puzzle.language),
);
</script>

<template>
  <div v-if="oldest" class="offer" :class="{ urgent: daily.isLastChance }" data-catch-up>
    <IconStreak aria-hidden="true" />
    <p :id>
      <b v-if="name">{{ `${name} · ` }}</b>
      {{ catchUpText(daily) }}
    </p>
    <button
      type="button"
      class="button primary"
      data-action="catch-up"
      :aria-describedby="id"
      @click="openGame({ ...daily.track, date: oldest })"
    >
      <span>{{ missedDayName(oldest) }}</span>
    </button>
  </div>
</template>

<style scoped>
.offer {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 5px 6px 5px 8px;
  border: 1px solid var(--edge);
  border-radius: 12px;
  background: var(--surface);
  font-size: 12px;
  line-height: 1.25;
}

.urgent {
  border-color: var(--present);
}

svg {
  flex: none;
  color: var(--present);
  font-size: 16px;
}

p {
  flex: 1;
  text-wrap: balance;
}

.button {
  flex: none;
  min-height: 30px;
  padding-inline: 12px;
  font-size: 12px;
}

/* Many languages write a weekday in lower case, but a button's label begins with a capital. */
span::first-letter {
  text-transform: uppercase;
}
</style>
