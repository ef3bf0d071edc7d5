<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import IconWarning from '~icons/mdi/shield-alert-outline';
import { isWeb } from '@/lib/browser/edition';
import { countFinishedDailies } from '@/lib/stats/figures';
import { canBackUp } from '@/lib/sync/backends/downloads/config';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useAdvice } from '@/stores/progress/advice';
import { useFigures } from '@/stores/progress/figures';
import { useMilestones } from '@/stores/progress/milestones';

// This offers a backup on a daily's result card. The button shares one line with the slot's text, which is cut short
// if need be, so the card does not grow and the board does not shrink.

const DAILIES_BEFORE_FIRST_OFFER = 7;

const advice = useAdvice();
const clock = useClock();
const figures = useFigures();
const game = useGame();
const milestones = useMilestones();
const views = useViews();

const isShown = computed(() => {
  if (advice.hasOutsideCopy || game.mode.countsIn !== 'dailies' || !figures.revealed) return false;
  if (milestones.reached.some(({ kind }) => kind === 'streak')) return true;
  // A player who keeps no streak still gets the offer, on one day.
  const { offeredOn = clock.today } = advice.log;
  return offeredOn === clock.today && countFinishedDailies(figures.revealed) >= DAILIES_BEFORE_FIRST_OFFER;
});

watchEffect(() => {
  if (isShown.value && !advice.log.offeredOn) void advice.note({ offeredOn: clock.today });
});
</script>

<template>
  <span v-if="isShown" class="line">
    <span class="text"><slot /></span>
    <button
      type="button"
      data-action="back-up"
      :title="isWeb ? text.web.noCopy : text.advice.noCopy"
      @click="views.open('settings', canBackUp() ? 'sync-downloads' : 'sync-backup')"
    >
      <IconWarning aria-hidden="true" />{{ text.advice.offer }}
    </button>
  </span>
  <slot v-else />
</template>

<style scoped>
.line {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  white-space: nowrap;
}

.text {
  overflow: hidden;
  text-overflow: ellipsis;
}

button {
  display: flex;
  flex: none;
  align-items: center;
  gap: 3px;
  /* The button is 24px high for fingers. It reaches down into the card's padding, so its line is no taller. */
  margin-bottom: calc(1lh - 24px);
  padding-bottom: calc(24px - 1lh);
  color: var(--text);
  font-weight: 700;
  text-decoration: underline;
  text-underline-offset: 2px;
}
</style>
