<script setup lang="ts">
import { computed } from 'vue';
import { isWeb } from '@/lib/browser/edition';
import { layoutsIn } from '@/lib/input/keyboards';
import { LANGUAGE_CODES, LANGUAGE_NAMES, languageOf } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import SelectField from '../common/SelectField.vue';
import DifficultyField from './DifficultyField.vue';
import SettingsCard from './SettingsCard.vue';
import SettingSwitch from './SettingSwitch.vue';
import StartAgain from './StartAgain.vue';

const game = useGame();
const settings = useSettings();
const layouts = computed(() => layoutsIn(game.language));
const layout = computed(
  () => layouts.value.find((one) => one === settings.values.keyboard) ?? layouts.value[0] ?? 'own',
);
</script>

<template>
  <SettingsCard :title="text.settings.sections.game">
    <SelectField
      name="language"
      :model-value="game.language"
      :label="text.more.language"
      :choices="LANGUAGE_CODES"
      :name-of="(code) => LANGUAGE_NAMES[code]"
      :language-of
      @update:model-value="game.chooseLanguage"
    />
    <SelectField
      name="interface-language"
      :model-value="settings.values.interfaceLanguage ?? 'browser'"
      :label="text.settings.language"
      :choices="['browser', ...LANGUAGE_CODES] as const"
      :name-of="(code) => (code === 'browser' ? text.settings.browserLanguage : LANGUAGE_NAMES[code])"
      :language-of
      @update:model-value="settings.change({ interfaceLanguage: languageOf($event) ?? null })"
    />
    <p v-if="textLanguage() !== 'en'" class="note">{{ text.settings.translated }}</p>
    <DifficultyField />
    <SelectField
      :model-value="layout"
      :label="text.settings.keyboard"
      :choices="layouts"
      :name-of="(name) => text.settings.layouts[name]"
      @update:model-value="settings.change({ keyboard: $event })"
    />
    <SettingSwitch name="shortcuts" v-bind="text.settings.shortcuts" />
    <SettingSwitch v-if="!isWeb" name="discreet" v-bind="text.settings.discreet" />
  </SettingsCard>
  <StartAgain />
</template>
