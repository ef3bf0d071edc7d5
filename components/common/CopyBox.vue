<script setup lang="ts">
defineProps<{ label: string; text: string }>();
</script>

<template>
  <textarea
    class="input"
    readonly
    translate="no"
    :aria-label="label"
    :value="text"
    :rows="Math.max(3, text.split('\n').length)"
    @focus="($event.target as HTMLTextAreaElement).select()"
  />
</template>

<style scoped>
textarea {
  resize: none;
  field-sizing: content;
}
</style>
