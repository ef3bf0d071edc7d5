<script setup lang="ts">
import { KEYBOARD_LAYOUTS } from '@/lib/game/language';
import { settingsText } from '@/lib/strings/settings';
import { useSettings } from '@/stores/settings';
import SelectField from '../common/SelectField.vue';
import ViewSection from '../common/ViewSection.vue';
import DifficultyField from '../play/DifficultyField.vue';
import SettingSwitch from './SettingSwitch.vue';

const settings = useSettings();
</script>

<template>
  <ViewSection :title="settingsText.sections.game">
    <DifficultyField />
    <SelectField
      :model-value="settings.values.keyboard"
      :label="settingsText.keyboard"
      :choices="KEYBOARD_LAYOUTS"
      :name-of="(layout) => settingsText.layouts[layout]"
      @update:model-value="settings.change({ keyboard: $event })"
    />
    <SettingSwitch name="shortcuts" v-bind="settingsText.shortcuts" />
    <SettingSwitch name="discreet" v-bind="settingsText.discreet" />
  </ViewSection>
</template>
