<script setup lang="ts">
import { useId } from 'vue';
import { THEME_CHOICES, type Theme, type ThemeChoice } from '@/lib/appearance/themes';
import { text } from '@/lib/text/catalogue';

defineProps<{ customThemeVariables?: Record<string, string> }>();
const chosen = defineModel<ThemeChoice>({ required: true });
const id = useId();
const MARKS = ['correct', 'present', 'absent'];

function samplesOf(choice: ThemeChoice): (Theme | undefined)[] {
  if (choice === 'system') return ['light', 'dark'];
  return [choice === 'custom' ? undefined : choice];
}
</script>

<template>
  <div class="field" role="radiogroup" :aria-labelledby="id">
    <span :id>{{ text.settings.theme }}</span>
    <div class="themes">
      <label v-for="choice in THEME_CHOICES" :key="choice">
        <input v-model="chosen" class="covering" type="radio" :name="id" :value="choice" />
        <span class="swatch">
          <span
            v-for="theme in samplesOf(choice)"
            :key="theme ?? choice"
            class="sample"
            :data-theme="theme"
            :style="theme ? undefined : customThemeVariables"
          >
            <span v-for="mark in MARKS" :key="mark" class="tile" :data-state="mark" />
          </span>
        </span>
        {{ text.settings.themes[choice] }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.themes {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 10px;
  margin-top: 2px;
}

label {
  position: relative;
  font-size: 12px;
  text-align: center;

  &:has(:checked) {
    font-weight: 700;
  }
}

input {
  border-radius: 10px;
  outline-offset: 4px;
}

.swatch {
  display: grid;
  height: 40px;
  margin-bottom: 4px;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 10px;

  :checked + & {
    box-shadow:
      0 0 0 1px var(--surface),
      0 0 0 3px var(--text);
  }
}

.sample {
  display: flex;
  grid-area: 1 / 1;
  align-items: center;
  justify-content: center;
  gap: 3px;
  background: var(--page);
  --tile: 18px;

  & + & {
    clip-path: polygon(62% 0, 100% 0, 100% 100%, 38% 100%);
  }
}
</style>
