<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { useRestarts } from '@/composables/stats/restarts';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import ViewSection from '../common/ViewSection.vue';

defineProps<{
  /** Whether there are figures to start again from. */
  hasAny: boolean;
  /** The restart in force, in seconds since 1970. */
  since?: number;
}>();

const restarts = useRestarts();
const startButton = useTemplateRef('startButton');
let isBusy = false;

// The second half of a double click could land on Undo, and take back this restart or an earlier one.
async function once(click: MouseEvent, change: () => Promise<void>): Promise<void> {
  if (isBusy || click.detail > 1) return;
  isBusy = true;
  await change();
  isBusy = false;
}

function undo(click: MouseEvent): void {
  // This button may be about to go.
  startButton.value?.focus();
  void once(click, restarts.undo);
}
</script>

<template>
  <ViewSection :title="text.restart.title">
    <p class="note">{{ text.restart.about }}</p>
    <p role="status" class="since">
      {{ since && text.restart.since({ time: dateText.dateAndTime(new Date(since * 1000)) }) }}
    </p>
    <div class="buttons">
      <button
        ref="startButton"
        type="button"
        class="button"
        data-action="start-again"
        :aria-disabled="!hasAny"
        @click="hasAny && once($event, restarts.startAgain)"
      >
        {{ text.restart.start }}
      </button>
      <button v-if="since" type="button" class="button" data-action="undo-restart" @click="undo">
        {{ text.restart.undo }}
      </button>
    </div>
  </ViewSection>
</template>

<style scoped>
.since {
  font-size: 13px;
  font-weight: 500;
}
</style>
