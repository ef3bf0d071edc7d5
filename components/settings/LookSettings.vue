<script setup lang="ts">
import { computed } from 'vue';
import { customThemeVariables } from '@/lib/appearance/custom';
import { themeOnPage } from '@/lib/appearance/look';
import { readPalette } from '@/lib/appearance/palette';
import {
  CONTRAST_CHOICES,
  CUSTOM_COLOURS,
  MOTION_CHOICES,
  type Theme,
  type ThemeChoice,
} from '@/lib/appearance/themes';
import { text } from '@/lib/text/catalogue';
import { useSettings } from '@/stores/settings/settings';
import ChoiceField from '../common/ChoiceField.vue';
import CustomThemeEditor from './CustomThemeEditor.vue';
import SettingsCard from './SettingsCard.vue';
import SettingSwitch from './SettingSwitch.vue';
import ThemePicker from './ThemePicker.vue';

const settings = useSettings();
const custom = computed(() => settings.values.customTheme);

function startFrom(base: Theme): void {
  void settings.change({
    theme: 'custom',
    customTheme: { ...custom.value, base, ...readPalette(CUSTOM_COLOURS, base) },
  });
}

function chooseTheme(theme: ThemeChoice): void {
  if (theme === 'custom' && !custom.value) startFrom(themeOnPage());
  else void settings.change({ theme });
}
</script>

<template>
  <SettingsCard :title="text.settings.sections.look">
    <ThemePicker
      :model-value="settings.values.theme"
      :custom-variables="custom ? customThemeVariables(custom) : undefined"
      @update:model-value="chooseTheme"
    />
    <CustomThemeEditor
      v-if="custom && settings.values.theme === 'custom'"
      :theme="custom"
      :colour-blind="settings.values.colourBlind"
      @preview="settings.preview({ customTheme: $event })"
      @change="settings.change({ customTheme: $event })"
      @start-from="startFrom"
    />
    <SettingSwitch name="colourBlind" v-bind="text.settings.colourBlind" />
    <ChoiceField
      :model-value="settings.values.contrast"
      :label="text.settings.contrast"
      :choices="CONTRAST_CHOICES"
      :name-of="(choice) => text.settings.contrasts[choice]"
      @update:model-value="settings.change({ contrast: $event })"
    />
    <ChoiceField
      :model-value="settings.values.motion"
      :label="text.settings.motion"
      :choices="MOTION_CHOICES"
      :name-of="(choice) => text.settings.motions[choice]"
      @update:model-value="settings.change({ motion: $event })"
    />
  </SettingsCard>
</template>
