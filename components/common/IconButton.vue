<script setup lang="ts">
defineProps<{ label: string; tooltip?: string }>();
</script>

<template>
  <button type="button" class="icon-button" :aria-label="label" :title="tooltip ?? label">
    <slot />
  </button>
</template>

<style>
.icon-button {
  flex: none;
  width: 35px;
  height: 35px;
  border-radius: 50%;
  color: var(--text-soft);
  font-size: 17px;
  outline-offset: -2px;

  &:hover:enabled {
    background: var(--raised);
    color: var(--text);
  }

  &:is(:disabled, [aria-disabled='true']) {
    opacity: 0.4;
    cursor: default;
  }
}
</style>
