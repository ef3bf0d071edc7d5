<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useSites } from '@/stores/settings/sites';
import SwitchField from '../common/SwitchField.vue';
import ViewSection from '../common/ViewSection.vue';
import SettingSwitch from './SettingSwitch.vue';

const PANELS = ['showClock', 'showCalendar', 'showStats'] as const;
const sites = useSites();
sites.follow();
void sites.load();
</script>

<template>
  <ViewSection :title="text.settings.newTab.title">
    <SettingSwitch v-for="name in PANELS" :key="name" :name :label="text.settings.newTab[name]" />
    <SwitchField
      v-bind="text.settings.newTab.sites"
      :model-value="sites.list !== undefined"
      @update:model-value="sites.allow"
    />
    <p role="status" class="error">{{ sites.wasRefused ? text.settings.newTab.sitesRefused : '' }}</p>
    <p class="note">{{ text.settings.newTab.note }}</p>
  </ViewSection>
</template>
