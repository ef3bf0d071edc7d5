<script setup lang="ts">
import { ref, useId, watch } from 'vue';
import { fromHsl, parseColour, toHsl, type Hsl } from '@/lib/appearance/hsl';
import { text } from '@/lib/text/catalogue';

/** A colour picker inside the page, for where the browser's own would close it. */
const props = defineProps<{ colour: string; label: string }>();
const emit = defineEmits<{ preview: [colour: string]; change: [colour: string] }>();

const LIMITS: Hsl = { hue: 360, saturation: 100, lightness: 100 };
const id = useId();

// Kept apart from the colour, since a grey forgets its hue.
const hsl = ref(toHsl(props.colour));
const typed = ref(props.colour);
watch(
  () => props.colour,
  (colour) => {
    if (fromHsl(hsl.value) !== colour) hsl.value = toHsl(colour);
    if (parseColour(typed.value) !== colour) typed.value = colour;
  },
);

function trackOf(part: keyof Hsl): string {
  const base = part === 'hue' ? { ...hsl.value, saturation: 80, lightness: 55 } : hsl.value;
  const stops = Array.from({ length: 7 }, (_, step) =>
    fromHsl({ ...base, [part]: (LIMITS[part] * step) / 6 }),
  );
  return `linear-gradient(to right, ${stops.join()})`;
}

function onTyped(): void {
  const colour = parseColour(typed.value);
  if (colour) emit('change', colour);
}
</script>

<template>
  <div class="sliders" role="group" :aria-label="label">
    <label v-for="(max, part) in LIMITS" :key="part">
      {{ text.settings.custom.parts[part] }}
      <input
        v-model.number="hsl[part]"
        type="range"
        :name="part"
        :max
        :style="{ background: trackOf(part) }"
        @input="emit('preview', fromHsl(hsl))"
        @change="emit('change', fromHsl(hsl))"
      />
    </label>
    <label>
      {{ text.settings.custom.code }}
      <input
        v-model="typed"
        class="input"
        name="colour-code"
        autocomplete="off"
        spellcheck="false"
        :aria-invalid="!parseColour(typed)"
        :aria-describedby="id"
        @input="onTyped"
      />
    </label>
    <p :id role="status" class="error">{{ parseColour(typed) ? '' : text.settings.custom.badCode }}</p>
  </div>
</template>

<style scoped>
.sliders {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px 12px;
  font-size: 13px;
}

label {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}

p {
  grid-column: 1 / -1;
}

[type='range'] {
  height: 24px;
  margin: 0;
  border: 1px solid var(--line);
  border-radius: 12px;
  appearance: none;
  cursor: pointer;

  &::-moz-range-thumb {
    width: 14px;
    height: 14px;
    border: 3px solid var(--text);
    border-radius: 50%;
    background: var(--page);
  }
}
</style>
