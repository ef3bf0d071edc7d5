<script setup lang="ts">
import { useToday } from '@/stores/progress/today';
import { useSettings } from '@/stores/settings/settings';
import ProgressPanel from './ProgressPanel.vue';
import TodayPanel from './TodayPanel.vue';

const settings = useSettings();
const today = useToday();
</script>

<template>
  <TodayPanel
    v-if="settings.values.showClock || settings.values.showCalendar || today.hasSeveral"
    class="panel stack before"
  />
  <ProgressPanel class="panel stack after" />
</template>

<style scoped>
/* The columns beside the game are there whether or not anything fills them, so the board never moves. */
.panel {
  position: relative;
  justify-self: center;
  width: min(290px, 100% - 24px);
  max-height: 100%;
  margin-inline: 0;
  padding-block: 4px;
  overflow: hidden auto;
  scrollbar-width: thin;
  /* Inside a card. A container query would slow the first frame. */
  --figures-width: calc(min(290px, (100vw - var(--game-width)) / 2 - 24px) - 34px);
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
    margin-right: var(--panel-gap, 56px);
  }

  .after {
    justify-self: start;
    margin-left: var(--panel-gap, 56px);
  }
}
</style>
