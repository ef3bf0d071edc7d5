<script setup lang="ts">
import { computed, ref } from 'vue';
import IconBackspace from '~icons/mdi/backspace-outline';
import { upperCaseIn } from '@/lib/game/alphabets';
import { keyboardOf, type KeyboardLayout } from '@/lib/input/keyboards';
import type { Language } from '@/lib/game/language';
import type { Mark } from '@/lib/game/score';
import { tileText } from '@/lib/text/board';
import { text } from '@/lib/text/catalogue';
import { moveFocus } from '../common/roving-focus';

const props = defineProps<{
  language: Language;
  layout: KeyboardLayout;
  marks: Record<string, Mark>;
  hasLetters: boolean;
  /** Gives a letter key's accessible name, for layouts in which one mark does not describe the key. */
  describe?: (letter: string) => string;
}>();
const emit = defineEmits<{ press: [key: string] }>();

const rows = computed(() => {
  const letters = keyboardOf(props.language, props.layout).map((row) => [...row]);
  // Enter and Backspace flank the shortest row, which on Dvorak is the top one.
  const shortest = letters.reduce((best, row) => (row.length <= best.length ? row : best));
  return letters.map((row) => (row === shortest ? ['enter', ...row, 'backspace'] : row));
});

const keysInRow = computed(() =>
  Math.max(...keyboardOf(props.language, props.layout).map((row) => row.length)),
);

const focused = ref<string>();
const tabStop = computed(() => rows.value.flat().find((key) => key === focused.value) ?? rows.value[0]?.[0]);

const keyAt = (event: Event): string | undefined =>
  (event.target as Element).closest<HTMLElement>('[data-key]')?.dataset.key;

function press(event: Event): void {
  const key = keyAt(event);
  if (key) emit('press', key);
}

// Overlapping touches fire no click events, so a touch types on pointerdown. A mouse, a key or a screen reader types on click.
let isByTouch = false;

function onPointerDown(event: PointerEvent): void {
  isByTouch = event.pointerType === 'touch';
  if (isByTouch) press(event);
}

function onClick(event: MouseEvent): void {
  if (!isByTouch || event.detail === 0) press(event);
  isByTouch = false;
}

// This cancels the click that follows a touch. It could hit the result card, which may have replaced the keyboard by then.
function onTouchEnd(event: TouchEvent): void {
  if (isByTouch && event.cancelable) event.preventDefault();
}

function nameOf(key: string): string {
  if (key === 'enter' || key === 'backspace') return text.keyboard[key];
  return props.describe?.(key) ?? tileText(key, props.marks[key]);
}
</script>

<template>
  <!-- A click takes no focus, or the next Enter would type that letter again. -->
  <div
    class="keyboard"
    :class="{ tall: rows.length > 3 }"
    :style="{ '--keys': keysInRow }"
    translate="no"
    role="toolbar"
    :aria-label="text.keyboard.label"
    @keydown="moveFocus"
    @focusin="focused = keyAt($event)"
    @pointerdown="onPointerDown"
    @touchend="onTouchEnd"
    @click="onClick"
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
        :title="key === 'backspace' ? text.keyboard.backspace : undefined"
        :tabindex="key === tabStop ? 0 : -1"
      >
        <IconBackspace v-if="key === 'backspace'" aria-hidden="true" />
        <template v-else-if="key === 'enter'">{{ text.keyboard.enter }}</template>
        <slot v-else :letter="key">{{ upperCaseIn(language, key) }}</slot>
      </button>
    </div>
  </div>
</template>

<style scoped>
/* With fixed heights and no nested boxes, the browser lays the keys out in one pass, so the page opens sooner. */
.keyboard {
  user-select: none;
  touch-action: none;
}

.row + .row {
  margin-top: 5px;
}

.row {
  height: calc((var(--height) - 10px) / 3);
  display: flex;
  justify-content: center;
  gap: 4px;
}

.tall {
  --clue: 6px;

  & .row {
    height: max(24px, var(--height) * 0.25);
  }

  & .row + .row {
    margin-top: 4px;
  }
}

.key {
  flex: 0 1 calc((100% + 4px) / var(--keys) - 4px);
  min-width: 0;
  height: 100%;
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
  /* The browser may enforce a larger font. */
  min-width: min-content;
  padding-inline: 3px;
}

[data-key='enter'] {
  font-size: 10.5px;
}

[data-key='backspace'] {
  font-size: 17px;
}
</style>
