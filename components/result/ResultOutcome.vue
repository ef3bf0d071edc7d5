<script setup lang="ts">
import KeptWords from '../common/KeptWords.vue';

/** Headlines with more characters than this are set in smaller type, so that they stay on one line. */
const LONGEST_LARGE = 15;

/** The slot takes the lines of small print below the headline. */
defineProps<{ headline: string }>();
</script>

<template>
  <div class="outcome">
    <h2 :class="{ long: headline.length > LONGEST_LARGE }" data-outcome><KeptWords :text="headline" /></h2>
    <slot />
  </div>
</template>

<style scoped>
.outcome {
  flex: 1;
  min-width: 0;
}

h2 {
  font-size: var(--headline, 26px);
  font-weight: 800;
  letter-spacing: -0.02em;
  line-height: 1.15;
}

.long {
  font-size: calc(var(--headline, 26px) * 0.8);
  line-height: 1.4375;
}
</style>
