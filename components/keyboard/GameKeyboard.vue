<script setup lang="ts">
import { computed, ref } from 'vue';
import IconBackspace from '~icons/mdi/backspace-outline';
import { LANGUAGES, type KeyboardLayout, type Language } from '@/lib/game/language';
import type { Mark } from '@/lib/game/score';
import { gameText } from '@/lib/strings/game';
import { moveFocus } from '../common/roving-focus';

const props = defineProps<{
  language: Language;
  layout: KeyboardLayout;
  marks: Record<string, Mark>;
  hasLetters: boolean;
}>();
defineEmits<{ press: [key: string] }>();

const rows = computed(() => {
  const letters = LANGUAGES[props.language].keyboards[props.layout].map((row) => [...row]);
  // Enter and Backspace flank the shortest row, which on Dvorak is the top one.
  const shortest = letters.reduce((best, row) => (row.length <= best.length ? row : best));
  return letters.map((row) => (row === shortest ? ['enter', ...row, 'backspace'] : row));
});

const focused = ref<string>();
const tabStop = computed(() => focused.value ?? rows.value[0]?.[0]);

function nameOf(key: string): string {
  return key === 'enter' || key === 'backspace' ? gameText[key] : gameText.tile(key, props.marks[key]);
}
</script>

<template>
  <!-- A click takes no focus, or the next Enter would type that letter again. -->
  <div
    class="keyboard"
    role="toolbar"
    :aria-label="gameText.keyboard"
    @keydown="moveFocus"
    @mousedown.prevent
  >
    <div v-for="(row, index) in rows" :key="index" class="row">
      <button
        v-for="key in row"
        :key
        type="button"
        class="key"
        :data-key="key"
        :data-state="marks[key] ?? 'empty'"
        :aria-label="nameOf(key)"
        :aria-disabled="key.length > 1 && !hasLetters ? true : undefined"
        :title="key === 'backspace' ? gameText.backspace : undefined"
        :tabindex="key === tabStop ? 0 : -1"
        @focus="focused = key"
        @click="$emit('press', key)"
      >
        <IconBackspace v-if="key === 'backspace'" aria-hidden="true" />
        <template v-else>{{ key === 'enter' ? gameText.enter : key }}</template>
      </button>
    </div>
  </div>
</template>

<style scoped>
.keyboard {
  display: grid;
  grid-auto-rows: 1fr;
  gap: 5px;
  user-select: none;
}

.row {
  display: flex;
  justify-content: center;
  gap: 4px;
}

.key {
  display: grid;
  flex: 0 0 calc((100% - 36px) / 10);
  place-items: center;
  text-transform: uppercase;
  outline-offset: 1px;

  &:active {
    translate: 0 1px;
  }

  &[aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }
}

[data-key='enter'],
[data-key='backspace'] {
  flex: 1 1 0;
  min-width: 0;
}

[data-key='enter'] {
  font-size: 10.5px;
}

[data-key='backspace'] {
  font-size: 17px;
}
</style>
