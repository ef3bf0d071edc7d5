<script setup lang="ts">
import IconStats from '~icons/mdi/chart-bar';
import IconSettings from '~icons/mdi/cog-outline';
import IconHelp from '~icons/mdi/information-outline';
import IconNewGame from '~icons/mdi/replay';
import { SHORTCUTS } from '@/lib/input/keys';
import { gameText } from '@/lib/strings/game';
import { useActions } from '@/stores/actions';
import { useSettings } from '@/stores/settings';
import IconButton from '../common/IconButton.vue';

const [actions, settings] = [useActions(), useSettings()];
const ICONS = { 'new-game': IconNewGame, help: IconHelp, stats: IconStats, settings: IconSettings };

function tooltipOf(action: keyof typeof ICONS): string | undefined {
  if (action === 'settings' || !settings.values.shortcuts) return undefined;
  return gameText.withShortcut(gameText.actions[action], SHORTCUTS[action]);
}
</script>

<template>
  <div class="top">
    <h1>{{ gameText.name }}</h1>
    <IconButton
      v-for="(icon, action) in ICONS"
      :key="action"
      :data-action="action"
      :label="gameText.actions[action]"
      :tooltip="tooltipOf(action)"
      @click="actions.run(action)"
    >
      <component :is="icon" aria-hidden="true" />
    </IconButton>
  </div>
</template>

<style scoped>
.top {
  display: flex;
  align-items: center;
  height: 100%;
}

h1 {
  flex: 1;
  padding-left: 6px;
  font-size: 19px;
  font-weight: 800;
  letter-spacing: -0.02em;
}
</style>
