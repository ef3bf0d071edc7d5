<script setup lang="ts">
import { upper } from '@/lib/text/phrases';

defineProps<{ words: string[]; label?: string }>();
</script>

<template>
  <p class="note">
    {{ label }}
    <span v-for="word in words" :key="word" translate="no">{{ upper(word) }}</span>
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
  color: var(--text);
  font-size: 11px;
  font-weight: 600;
}
</style>
