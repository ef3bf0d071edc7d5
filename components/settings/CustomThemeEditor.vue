<script setup lang="ts">
import { computed, ref } from 'vue';
import { coloursTooAlike } from '@/lib/appearance/custom';
import {
  CUSTOM_COLOURS,
  THEMES,
  type CustomColour,
  type CustomTheme,
  type Theme,
} from '@/lib/appearance/themes';
import { isPopup } from '@/lib/browser/handover';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import SelectField from '../common/SelectField.vue';
import TileWord from '../common/TileWord.vue';
import ColourSliders from './ColourSliders.vue';

const props = defineProps<{ theme: CustomTheme; colourBlind: boolean }>();
defineEmits<{ preview: [theme: CustomTheme]; change: [theme: CustomTheme]; startFrom: [base: Theme] }>();

const colours = computed(() => text.settings.custom.colours);
const warning = computed(() =>
  coloursTooAlike(props.theme)
    .map(([first, second]) =>
      text.settings.custom.tooAlike({ first: colours.value[first], second: colours.value[second] }),
    )
    .join(' '),
);

// Firefox's own picker closes its popup, and the choice with it.
const picksInPage = import.meta.env.BROWSER === 'firefox' && isPopup();
const picked = ref<CustomColour>('page');

function withColour(name: CustomColour, event: Event): CustomTheme {
  return { ...props.theme, [name]: (event.target as HTMLInputElement).value };
}
</script>

<template>
  <div class="stack">
    <SelectField
      :model-value="theme.base"
      :label="text.settings.custom.base"
      :choices="THEMES"
      :name-of="(name) => text.settings.themes[name]"
      @update:model-value="$emit('startFrom', $event)"
    />
    <div class="colours">
      <label v-for="name in CUSTOM_COLOURS" :key="name">
        <input
          v-if="picksInPage"
          v-model="picked"
          type="radio"
          name="custom-colour"
          :value="name"
          :style="{ background: theme[name] }"
        />
        <input
          v-else
          type="color"
          :name
          :value="theme[name]"
          @input="$emit('preview', withColour(name, $event))"
          @change="$emit('change', withColour(name, $event))"
        />
        {{ colours[name] }}
      </label>
    </div>
    <ColourSliders
      v-if="picksInPage"
      :key="picked"
      :colour="theme[picked]"
      :label="colours[picked]"
      @preview="$emit('preview', { ...theme, [picked]: $event })"
      @change="$emit('change', { ...theme, [picked]: $event })"
    />
    <div class="preview">
      <TileWord v-bind="text.settings.custom.preview" :language="textLanguage()" />
      <button type="button" class="button primary" @click="$emit('startFrom', theme.base)">
        {{ text.settings.custom.reset }}
      </button>
    </div>
    <p role="status" class="error">{{ warning }}</p>
    <p v-if="colourBlind" class="note">{{ text.settings.custom.colourBlindWins }}</p>
  </div>
</template>

<style scoped>
.colours {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 4px;
}

label {
  display: grid;
  justify-items: center;
  gap: 4px;
  font-size: 11px;
}

input {
  width: 44px;
  height: 32px;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: none;
  cursor: pointer;
}

[type='radio'] {
  margin: 0;
  appearance: none;

  &:checked {
    box-shadow:
      0 0 0 2px var(--surface),
      0 0 0 4px var(--text);
  }
}

input::-webkit-color-swatch-wrapper {
  padding: 0;
}

input::-webkit-color-swatch {
  border: 0;
}

input::-moz-color-swatch {
  border: 0;
}

.preview {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-around;
  gap: 8px;
  padding: 8px;
  border-radius: 12px;
  background: var(--page);
  --tile: 28px;
}
</style>
