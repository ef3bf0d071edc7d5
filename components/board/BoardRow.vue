<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { RowOnBoard } from '@/composables/play/board-rows';
import { scoreGuess } from '@/lib/game/score';
import { BLANK } from '@/lib/input/row';
import { cursorPositionText, rowText } from '@/lib/text/board';
import { text } from '@/lib/text/catalogue';
import { upper } from '@/lib/text/phrases';

const props = defineProps<RowOnBoard>();
defineEmits<{ shaken: []; choose: [position: number] }>();

const marks = computed(() => (props.answer ? scoreGuess(props.letters, props.answer) : undefined));
const isShown = computed(() => props.shown >= props.length);

// A screen reader gets each row once: as a whole, or as places to choose while it is typed in.
const hasPlaces = computed(() => props.isOpen && props.letters !== '');

const isDancing = computed(() => props.isLive && isShown.value && props.letters === props.answer);

// Only a letter that was just typed pops, not those that came with the board.
const popped = ref(-1);
watch(
  () => props.letters,
  (now, before) => {
    const isNew = (letter: string, position: number): boolean =>
      letter !== before[position] && letter !== BLANK;
    const fresh = [...now].flatMap((letter, position) => (isNew(letter, position) ? [position] : []));
    popped.value = fresh.length === 1 ? (fresh[0] ?? -1) : -1;
  },
);

const tiles = computed(() =>
  Array.from({ length: props.length }, (_, position) => {
    const letter = props.letters.charAt(position);
    const mark = position < props.shown ? marks.value?.[position] : undefined;
    const isTurning = props.isLive && position <= props.shown;
    const turn = mark ? 'turn-back' : 'turn-away';
    return { letter, mark, motion: isTurning ? turn : { pop: position === popped.value && !props.answer } };
  }),
);
</script>

<template>
  <div
    class="row"
    :class="{ shake: isShaking, dance: isDancing, open: isOpen }"
    :role="hasPlaces ? 'group' : 'img'"
    :aria-label="
      hasPlaces ? text.board.row({ row: index + 1 }) : rowText(index, letters, isShown ? marks : undefined)
    "
    @animationend.self="$emit('shaken')"
  >
    <div
      v-for="({ letter, mark, motion }, position) in tiles"
      :key="position"
      class="tile"
      :class="motion"
      :style="isDancing ? { '--place': position } : undefined"
      v-bind="
        hasPlaces
          ? { role: 'button', 'aria-label': cursorPositionText(position, letters) }
          : { 'aria-hidden': true }
      "
      :aria-current="position === cursor || undefined"
      :data-tile="letter"
      :data-state="mark ?? (letter ? 'typed' : 'empty')"
      @click="isOpen && $emit('choose', position)"
    >
      {{ upper(letter) }}
    </div>
  </div>
</template>

<style scoped>
.row {
  display: flex;
  justify-content: center;
  gap: var(--gap);
}

.row .tile {
  width: auto;
  min-width: 0;
  height: 100%;
  aspect-ratio: 1;
}

.open .tile {
  cursor: pointer;
  touch-action: manipulation;
}

[data-tile='_'] {
  color: var(--text-soft);
  font-weight: 400;

  .row & {
    border: 2px dashed var(--line);
  }
}

.row .tile[aria-current] {
  border: 2px solid var(--accent);
  box-shadow:
    inset 0 -4px var(--accent),
    0 0 0 1px var(--accent);
}

.pop {
  animation: pop 110ms ease-out;
}

.turn-away {
  animation: turn var(--turn) ease-in forwards;
}

.turn-back {
  animation: turn-back var(--turn) ease-out;
}

.shake {
  animation: shake 380ms;
}

.dance .tile {
  animation:
    turn-back var(--turn) ease-out,
    dance 520ms calc(var(--turn) + var(--place) * 80ms) ease-in-out;
}

@keyframes pop {
  50% {
    scale: 1.1;
  }
}

@keyframes turn {
  to {
    rotate: x 90deg;
  }
}

@keyframes turn-back {
  from {
    rotate: x 90deg;
  }
}

@keyframes shake {
  15%,
  55% {
    translate: -7px;
  }

  35%,
  75% {
    translate: 7px;
  }
}

@keyframes dance {
  35% {
    translate: 0 -32%;
  }

  70% {
    translate: 0 6%;
  }
}
</style>
