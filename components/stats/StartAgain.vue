<script setup lang="ts">
import { computed, ref, useId, useTemplateRef } from 'vue';
import { useCorrections } from '@/composables/stats/corrections';
import { isSameTrack } from '@/lib/game/track';
import { modeOf, trackName } from '@/lib/modes';
import { shownStreak, type Figures } from '@/lib/stats/figures';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import ViewSection from '../common/ViewSection.vue';

/** A restart is of `all` tracks, whichever is in view. */
const props = defineProps<{ all: Figures[]; inView: Figures; namesLanguages: boolean }>();

const corrections = useCorrections();
const startButton = useTemplateRef('startButton');
const id = useId();
const isAsking = ref(false);
let isBusy = false;

const hasAny = computed(() => props.all.some(({ played }) => played > 0));
const streaks = computed(() =>
  props.all
    .map((one) => ({
      track: one.track,
      count: shownStreak(one),
      kind: modeOf(one.track).countsIn ?? 'tallies',
    }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count),
);

// The second half of a double click could land on the button that has just appeared.
async function once(click: MouseEvent, change: () => Promise<void>): Promise<void> {
  if (isBusy || click.detail > 1) return;
  // The button that was pressed may be about to go.
  startButton.value?.focus();
  isAsking.value = false;
  isBusy = true;
  await change();
  isBusy = false;
}

/** It asks first if it would end a daily streak that is not the one in view. */
function start(click: MouseEvent): void {
  if (streaks.value.some(({ track, kind }) => kind === 'dailies' && !isSameTrack(track, props.inView.track)))
    isAsking.value = true;
  else if (hasAny.value) void once(click, corrections.startAgain);
}

// It shares its button with `start`, so the second half of a double click must not count.
function cancel(click: MouseEvent): void {
  if (click.detail <= 1) isAsking.value = false;
}
</script>

<template>
  <ViewSection v-if="hasAny || inView.since" :title="text.restart.title">
    <p class="note">{{ text.restart.about }}</p>
    <div v-if="streaks.length > 0" :id data-ending>
      <p class="note">{{ text.restart.ends({ count: streaks.length }) }}</p>
      <ul>
        <li v-for="({ track, count, kind }, index) in streaks" :key="index">
          {{ trackName(track, namesLanguages) }} <b>{{ text.result.streaks[kind]({ count }) }}</b>
        </li>
      </ul>
    </div>
    <p role="status" class="since">
      {{
        isAsking
          ? text.restart.sure
          : inView.since && text.restart.since({ time: dateText.dateAndTime(new Date(inView.since * 1000)) })
      }}
    </p>
    <div class="buttons">
      <button
        ref="startButton"
        type="button"
        class="button"
        :data-action="isAsking ? undefined : 'start-again'"
        :aria-disabled="!hasAny"
        :aria-describedby="streaks.length > 0 ? id : undefined"
        @click="isAsking ? cancel($event) : start($event)"
      >
        {{ isAsking ? text.bring.cancel : text.restart.start }}
      </button>
      <button
        v-if="isAsking"
        type="button"
        class="button primary"
        data-action="confirm"
        @click="once($event, corrections.startAgain)"
      >
        {{ text.restart.start }}
      </button>
      <button
        v-else-if="inView.since"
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
.since,
li {
  font-size: 13px;
  font-weight: 500;
}

li {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  column-gap: 8px;
  margin-top: 4px;
}
</style>
