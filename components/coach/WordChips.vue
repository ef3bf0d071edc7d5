<script setup lang="ts">
import type { Language } from '@/lib/game/language';
import type { Glossary } from '@/lib/words/definitions';
import ListedWord from './ListedWord.vue';

defineProps<{ words: string[]; language: Language; glossary: Glossary; label?: string }>();
</script>

<template>
  <p class="note">
    {{ label }}
    <ListedWord v-for="word in words" :key="word" :word :language :glossary />
    <slot />
  </p>
</template>

<style scoped>
p {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px;
}

span {
  padding: 1px 6px;
  border-radius: 6px;
  background: var(--raised);
  font-size: 11px;

  & :deep(b) {
    font-weight: 600;
  }
}
</style>
