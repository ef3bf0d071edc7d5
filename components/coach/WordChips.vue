<script setup lang="ts">
defineProps<{ words: string[]; language: string; label?: string }>();
</script>

<template>
  <p class="note">
    {{ label }}
    <span v-for="word in words" :key="word" :lang="language" translate="no">{{ word }}</span>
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
  text-transform: uppercase;
}
</style>
