<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { text } from '@/lib/text/catalogue';
import { focusGame } from '../keyboard/play-focus';

// A new tab leaves focus in the address bar, where the page must not take it from.
const hasFocus = ref(document.hasFocus());
useEventListener(['focus', 'blur'], ({ type }) => (hasFocus.value = type === 'focus'));
</script>

<template>
  <!-- It is the page's first stop, and hands on whoever comes in by Tab. -->
  <p v-if="!hasFocus" class="note" tabindex="0" @focus="focusGame">{{ text.board.focusHint }}</p>
</template>

<style scoped>
p {
  position: absolute;
  inset: calc(100% - 20px) 0 auto;
  text-align: center;

  @media (height < 480px) and (width < 560px) {
    inset: auto 0 0;
    clip-path: inset(50%);
  }

  @media (height < 500px) and (width >= 560px) {
    inset: auto 0 4px var(--beside);
  }
}
</style>
