<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
</script>

<template>
  <button type="button" class="cover">
    <span class="button">{{ text.board.covered }}</span>
  </button>
</template>

<style scoped>
.cover {
  position: absolute;
  z-index: 1;
  inset: 0;
  border-radius: 16px;

  & .button {
    padding: 10px 18px;
    box-shadow: 0 0 0 8px var(--page);
  }
}
</style>
