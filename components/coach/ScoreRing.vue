<script setup lang="ts">
defineProps<{ label: string; value: number; kind: 'skill' | 'luck' }>();
</script>

<template>
  <div class="ring" :class="kind" role="img" :aria-label="`${label} ${value}`" :data-score="kind">
    <svg viewBox="0 0 40 40" aria-hidden="true">
      <circle cx="20" cy="20" r="17.5" />
      <circle
        v-if="value > 0"
        class="filled"
        cx="20"
        cy="20"
        r="17.5"
        pathLength="100"
        :stroke-dasharray="`${value} 100`"
      />
    </svg>
    <b aria-hidden="true">{{ value }}</b>
    <span class="note" aria-hidden="true">{{ label }}</span>
  </div>
</template>

<style scoped>
.ring {
  display: grid;
  flex: none;
  place-items: center;
}

svg,
b {
  grid-area: 1 / 1;
}

svg {
  width: var(--ring, 40px);
  rotate: -90deg;
}

b {
  font-size: calc(var(--ring, 40px) * 0.32);
}

circle {
  fill: none;
  stroke: var(--raised);
  stroke-width: 4;
}

.filled {
  stroke: var(--correct);
  stroke-linecap: round;

  .luck & {
    stroke: var(--present);
  }
}
</style>
