<script setup lang="ts">
import { computed, nextTick, ref, useId, useTemplateRef } from 'vue';
import { useCorrections } from '@/composables/stats/corrections';
import { trackKey } from '@/lib/game/track';
import { modeOf, hasSeveralLanguages } from '@/lib/modes';
import { figuresOf, tracksIn } from '@/lib/stats/figures';
import { isWeb } from '@/lib/browser/edition';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useSummary } from '@/stores/progress/summary';
import ViewSection from '../common/ViewSection.vue';
import HiddenByRestart from './HiddenByRestart.vue';

const corrections = useCorrections();
const summary = useSummary();
const clock = useClock();
const startButton = useTemplateRef('startButton');
const id = useId();
const isAsking = ref(false);
let isBusy = false;

const played = computed(() => {
  const { current } = summary;
  return (
    current ? tracksIn(current).map((track) => figuresOf(current, track, modeOf(track), clock.now)) : []
  )
    .filter((figures) => figures.played > 0)
    .sort((a, b) => b.played - a.played);
});
const status = computed(() => {
  if (isAsking.value) return text.restart.sure;
  const { restart } = summary.adjustments;
  return restart && text.restart.since({ time: dateText.dateAndTime(new Date(restart.at * 1000)) });
});

// The second half of a double click could land on a button that has just appeared, so each handler ignores it.
async function once(click: MouseEvent, change: () => Promise<void>): Promise<void> {
  if (isBusy || click.detail > 1) return;
  // The button that was pressed is about to go.
  startButton.value?.focus();
  isAsking.value = false;
  isBusy = true;
  await change();
  isBusy = false;
}

async function toggleQuestion(click: MouseEvent): Promise<void> {
  if (click.detail > 1) return;
  isAsking.value = !isAsking.value && played.value.length > 0;
  await nextTick();
  startButton.value?.closest('section')?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <ViewSection v-if="played.length > 0 || status" :title="text.restart.title">
    <p class="note">{{ isWeb ? text.web.restartAbout : text.restart.about }}</p>
    <p role="status" class="status">{{ status }}</p>
    <ul v-if="isAsking" :id data-ending>
      <HiddenByRestart
        v-for="figures in played"
        :key="trackKey(figures.track)"
        :figures
        :names-language="hasSeveralLanguages(played)"
      />
    </ul>
    <div class="buttons">
      <button
        ref="startButton"
        type="button"
        class="button"
        :data-action="isAsking ? undefined : 'start-again'"
        :aria-disabled="played.length === 0"
        @click="toggleQuestion"
      >
        {{ isAsking ? text.bring.cancel : text.restart.start }}
      </button>
      <button
        v-if="isAsking"
        type="button"
        class="button primary"
        data-action="confirm"
        :aria-describedby="id"
        @click="once($event, corrections.startAgain)"
      >
        {{ text.restart.start }}
      </button>
      <button
        v-else-if="summary.adjustments.restart"
        type="button"
        class="button"
        data-action="undo-restart"
        @click="once($event, corrections.undoRestart)"
      >
        {{ text.restart.undo }}
      </button>
    </div>
  </ViewSection>
</template>

<style scoped>
.status {
  font-size: 13px;
  font-weight: 600;
}

ul {
  display: grid;
  gap: 10px;
  margin: 0;
  padding: 0;
}
</style>
