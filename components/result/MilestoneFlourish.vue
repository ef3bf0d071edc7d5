<script setup lang="ts">
const PIECES = 40;

defineEmits<{ done: [] }>();

const between = (least: number, most: number): number => least + Math.random() * (most - least);

// The pieces fan out evenly from left to right, and chance only varies their height, size and timing.
const pieces = Array.from({ length: PIECES }, (_, index) => ({
  '--across': `${(index / (PIECES - 1) - 0.5) * 94}%`,
  '--rise': `${between(60, 270)}px`,
  '--size': `${between(7, 14)}px`,
  '--spin': `${between(-400, 400)}deg`,
  '--delay': `${between(100, 350)}ms`,
}));
</script>

<template>
  <div class="flourish" aria-hidden="true" data-flourish @animationend.self="$emit('done')">
    <i v-for="(style, index) in pieces" :key="index" :style />
  </div>
</template>

<style scoped>
/* It reaches up over the board from the card's edge, and clips its pieces so that the page cannot scroll. */
.flourish {
  position: absolute;
  z-index: 2;
  inset: auto -10px 100%;
  height: 300px;
  overflow: hidden;
  pointer-events: none;
  animation: fade 500ms 1400ms forwards;
}

i {
  position: absolute;
  top: calc(100% + 6px);
  left: calc(50% + var(--across));
  width: var(--size);
  height: var(--size);
  border-radius: 17%;
  background: var(--correct);
  box-shadow: 0 0 0 1px var(--page);
  animation:
    spread 1800ms var(--delay) cubic-bezier(0.1, 0.8, 0.3, 1) both,
    toss 1800ms var(--delay) both;

  &:nth-child(even) {
    border-radius: 50%;
    background: var(--present);
  }
}

@keyframes spread {
  from {
    left: 50%;
    rotate: var(--spin);
  }
}

@keyframes toss {
  from {
    animation-timing-function: cubic-bezier(0.1, 0.7, 0.4, 1);
  }

  35% {
    translate: 0 calc(-1 * var(--rise));
    animation-timing-function: ease-in;
  }

  to {
    translate: 0 calc(-0.3 * var(--rise));
  }
}

@keyframes fade {
  to {
    opacity: 0;
  }
}
</style>
