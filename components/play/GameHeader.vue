<script setup lang="ts">
import IconStats from '~icons/mdi/chart-bar';
import IconSettings from '~icons/mdi/cog-outline';
import IconHelp from '~icons/mdi/information-outline';
import IconGames from '~icons/mdi/view-grid-outline';
import { useActions } from '@/composables/play/actions';
import { SHORTCUTS } from '@/lib/input/keys';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useSettings } from '@/stores/settings/settings';
import IconButton from '../common/IconButton.vue';

const actions = useActions();
const settings = useSettings();
const views = useViews();
const ICONS = { help: IconHelp, stats: IconStats, settings: IconSettings };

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
      <button type="button" class="button games" data-action="more" @click="views.open('more')">
        <IconGames aria-hidden="true" />{{ text.header.games }}
      </button>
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
  /* The buttons need a line of their own only under a large minimum font size. */
  flex-wrap: wrap;
  align-items: center;
  flex: none;
  min-height: 44px;

  @media (height < 480px) {
    min-height: 30px;

    & .icon-button {
      height: 30px;
    }
  }
}

div {
  display: flex;
  align-items: center;
}

.games {
  gap: 5px;
  min-height: 28px;
  margin-right: 2px;
  padding: 0 11px 0 9px;
  border-radius: 14px;
  font-size: 12px;
}

@media (width < 400px) {
  .icon-button {
    width: 31px;
  }
}

@media (width < 350px) {
  .games svg {
    display: none;
  }
}

h1 {
  flex: 1;
  padding-left: 6px;
  font-size: 19px;
  font-weight: 800;
  letter-spacing: -0.02em;
}
</style>
