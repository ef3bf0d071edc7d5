<script setup lang="ts">
import type { Language } from '@/lib/game/language';
import { rulesText } from '@/lib/text/rules';
import KeptWords from '../common/KeptWords.vue';

defineProps<{ language: Language }>();
</script>

<template>
  <ul data-word-rules>
    <li v-for="rule in rulesText(language)" :key="rule"><KeptWords :text="rule" /></li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
  list-style: none;
}
</style>
