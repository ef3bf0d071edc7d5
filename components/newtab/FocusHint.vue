<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { text } from '@/lib/text/catalogue';

// A new tab leaves focus in the address bar, where the page must not take it from.
const hasFocus = ref(document.hasFocus());
useEventListener(['focus', 'blur'], ({ type }) => (hasFocus.value = type === 'focus'));
</script>

<template>
  <p v-if="!hasFocus" class="note">{{ text.board.focusHint }}</p>
</template>

<style scoped>
p {
  position: absolute;
  inset: calc(100% + 3px) 0 auto;
  text-align: center;

  @media (height < 480px) and (width < 560px) {
    display: none;
  }

  @media (height < 500px) and (width >= 560px) {
    inset: auto 0 4px var(--beside);
  }
}
</style>
