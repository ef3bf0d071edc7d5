<script setup lang="ts">
import { KEYBOARD_LAYOUTS } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { useSettings } from '@/stores/settings/settings';
import SelectField from '../common/SelectField.vue';
import ViewSection from '../common/ViewSection.vue';
import DifficultyField from '../play/DifficultyField.vue';
import SettingSwitch from './SettingSwitch.vue';

const settings = useSettings();
</script>

<template>
  <ViewSection :title="text.settings.sections.game">
    <DifficultyField />
    <SelectField
      :model-value="settings.values.keyboard"
      :label="text.settings.keyboard"
      :choices="KEYBOARD_LAYOUTS"
      :name-of="(layout) => text.settings.layouts[layout]"
      @update:model-value="settings.change({ keyboard: $event })"
    />
    <SettingSwitch name="shortcuts" v-bind="text.settings.shortcuts" />
    <SettingSwitch name="discreet" v-bind="text.settings.discreet" />
  </ViewSection>
</template>
