<script setup lang="ts">
import { settingsText } from '@/lib/strings/settings';
import { useSites } from '@/stores/sites';
import SwitchField from '../common/SwitchField.vue';
import ViewSection from '../common/ViewSection.vue';
import SettingSwitch from './SettingSwitch.vue';

const PANELS = ['showClock', 'showCalendar', 'showStats'] as const;
const text = settingsText.newTab;
const sites = useSites();
</script>

<template>
  <ViewSection :title="text.title">
    <SettingSwitch v-for="name in PANELS" :key="name" :name :label="text[name]" />
    <SwitchField
      v-bind="text.sites"
      :model-value="sites.list !== undefined"
      @update:model-value="sites.allow"
    />
    <p role="status" class="error">{{ sites.wasRefused ? text.sitesRefused : '' }}</p>
    <p class="note">{{ text.note }}</p>
  </ViewSection>
</template>
