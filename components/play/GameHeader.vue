<script setup lang="ts">
import IconStats from '~icons/mdi/chart-bar';
import IconSettings from '~icons/mdi/cog-outline';
import IconHelp from '~icons/mdi/information-outline';
import IconNewGame from '~icons/mdi/replay';
import { useActions } from '@/composables/play/actions';
import { SHORTCUTS } from '@/lib/input/keys';
import { text } from '@/lib/text/catalogue';
import { useSettings } from '@/stores/settings/settings';
import IconButton from '../common/IconButton.vue';

const actions = useActions();
const settings = useSettings();
const ICONS = { 'new-game': IconNewGame, help: IconHelp, stats: IconStats, settings: IconSettings };

function tooltipOf(action: keyof typeof ICONS): string | undefined {
  if (action === 'settings' || !settings.values.shortcuts) return undefined;
  return text.header.withShortcut({ label: text.header.actions[action], key: SHORTCUTS[action] });
}
</script>

<template>
  <header>
    <h1 translate="no">{{ text.common.name }}</h1>
    <div role="toolbar" :aria-label="text.common.name">
      <slot />
      <IconButton
        v-for="(icon, action) in ICONS"
        :key="action"
        :data-action="action"
        :label="text.header.actions[action]"
        :tooltip="tooltipOf(action)"
        @click="actions.run(action)"
      >
        <component :is="icon" aria-hidden="true" />
      </IconButton>
    </div>
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  flex: 0 0 44px;

  @media (height < 480px) {
    flex-basis: 30px;
    min-height: 0;

    & button {
      height: 30px;
    }
  }
}

div {
  display: flex;
  align-items: center;
}

h1 {
  flex: 1;
  padding-left: 6px;
  font-size: 19px;
  font-weight: 800;
  letter-spacing: -0.02em;
}
</style>
