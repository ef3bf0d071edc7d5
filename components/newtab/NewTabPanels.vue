<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core';
import { onMounted, ref } from 'vue';
import { afterFrame } from '@/lib/browser/frames';
import { dateText } from '@/lib/strings/dates';
import { useSettings } from '@/stores/settings';
import ProgressPanel from './ProgressPanel.vue';
import TodayPanel from './TodayPanel.vue';

const settings = useSettings();
const isWide = useMediaQuery('(width >= 1040px) and (height >= 480px)');

// A process's first date takes as long to format as the panels take to draw. Together they would hold up a key.
const areDatesReady = ref(false);
onMounted(async () => {
  await afterFrame();
  dateText.time(new Date());
  setTimeout(() => (areDatesReady.value = true));
});
</script>

<template>
  <template v-if="isWide">
    <TodayPanel
      v-if="areDatesReady && (settings.values.showClock || settings.values.showCalendar)"
      class="panel stack before"
    />
    <ProgressPanel class="panel stack after" />
  </template>
</template>

<style scoped>
/* The columns beside the game are there whether or not anything fills them, so the board never moves. */
.panel {
  position: relative;
  justify-self: center;
  width: min(290px, 100% - 24px);
  margin-inline: 0;
}

.before {
  grid-area: 1 / 1;
}

.after {
  grid-area: 1 / 3;
}

@media (width >= 1300px) {
  .before {
    justify-self: end;
    margin-right: 56px;
  }

  .after {
    justify-self: start;
    margin-left: 56px;
  }
}
</style>
