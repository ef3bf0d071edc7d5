<script setup lang="ts">
import { computed } from 'vue';
import { marksTooAlike } from '@/lib/appearance/custom';
import {
  CUSTOM_COLOURS,
  THEMES,
  type CustomColour,
  type CustomTheme,
  type Theme,
} from '@/lib/appearance/themes';
import { text } from '@/lib/text/catalogue';
import SelectField from '../common/SelectField.vue';
import TileWord from '../common/TileWord.vue';

const props = defineProps<{ theme: CustomTheme; colourBlind: boolean }>();
defineEmits<{ preview: [theme: CustomTheme]; change: [theme: CustomTheme]; startFrom: [base: Theme] }>();

const { colours, tooAlike } = text.settings.custom;
const warning = computed(() =>
  marksTooAlike(props.theme)
    .map(([first, second]) => tooAlike({ first: colours[first], second: colours[second] }))
    .join(' '),
);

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
          type="color"
          :name
          :value="theme[name]"
          @input="$emit('preview', withColour(name, $event))"
          @change="$emit('change', withColour(name, $event))"
        />
        {{ colours[name] }}
      </label>
    </div>
    <div class="preview">
      <TileWord v-bind="text.settings.custom.preview" />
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
  justify-content: space-between;
}

label {
  display: grid;
  justify-items: center;
  gap: 2px;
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
