<script setup lang="ts">
import { computed } from 'vue';
import { lastingFailureText } from '@/lib/sync/status/failure-wording';
import { futureDatesText } from '@/lib/text/ahead';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useAdvice } from '@/stores/progress/advice';
import { useSummary } from '@/stores/progress/summary';
import GameBanner from './GameBanner.vue';

const advice = useAdvice();
const summary = useSummary();
const views = useViews();

const shown = computed(() => {
  const { current } = advice;
  if (!current) return undefined;
  if (current.kind === 'ahead') {
    const ahead = futureDatesText(summary.ahead);
    return { text: ahead, label: text.advice.remove, act: () => views.open('ahead') };
  }
  return {
    text: lastingFailureText(current.backend, current),
    label: text.advice.details,
    act: () => views.open('settings', `sync-${current.backend}`),
  };
});
</script>

<template>
  <GameBanner
    v-if="shown"
    :text="shown.text"
    :warning="advice.current?.kind === 'failure'"
    :data-advice="advice.current?.kind"
    announced
  >
    <button type="button" @click="shown.act">{{ shown.label }}</button>
    <button type="button" @click="advice.dismiss">{{ text.common.dismiss }}</button>
  </GameBanner>
</template>

<style scoped>
/* In a wide window the banner sits beside the game, so that the board does not move. */
@media (width >= 1040px) and (height >= 600px) {
  [data-advice] {
    position: fixed;
    z-index: 1;
    inset: 12px 12px auto auto;
    max-width: min(340px, (100% - var(--game-width)) / 2 - 12px);
  }
}
</style>
