<script setup lang="ts">
import { SITE_SOURCES } from '@/lib/browser/sites';
import { text } from '@/lib/text/catalogue';
import { CLOCK_FORMATS } from '@/lib/text/dates';
import { useSettings } from '@/stores/settings/settings';
import { useSites } from '@/stores/settings/sites';
import ChoiceField from '../common/ChoiceField.vue';
import SwitchField from '../common/SwitchField.vue';
import SettingsCard from './SettingsCard.vue';
import SettingSwitch from './SettingSwitch.vue';

const PANELS = ['showCalendar', 'showStats'] as const;

const settings = useSettings();
const sites = useSites();
sites.follow();
void sites.load();
</script>

<template>
  <SettingsCard :title="text.settings.newTab.title">
    <SettingSwitch name="showClock" :label="text.settings.newTab.showClock" />
    <ChoiceField
      v-if="settings.values.showClock"
      :model-value="settings.values.clockFormat"
      :label="text.settings.newTab.clockFormat"
      :choices="CLOCK_FORMATS"
      :name-of="(format) => text.settings.newTab.clockFormats[format]"
      @update:model-value="settings.change({ clockFormat: $event })"
    />
    <SettingSwitch v-for="name in PANELS" :key="name" :name :label="text.settings.newTab[name]" />
    <SwitchField
      v-for="source in SITE_SOURCES"
      :key="source"
      v-bind="text.settings.newTab[source]"
      :model-value="sites.lists[source] !== undefined"
      @update:model-value="sites.allow([source], $event)"
    />
    <p role="status" class="error">{{ sites.refused && text.settings.newTab.refused[sites.refused] }}</p>
    <p class="note explanation">{{ text.settings.newTab.note }}</p>
  </SettingsCard>
</template>
