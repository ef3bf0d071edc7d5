<script setup lang="ts">
import { text } from '@/lib/text/catalogue';

defineProps<{ lines: string[] }>();
</script>

<template>
  <div v-if="lines.length > 0" class="note" data-skipped>
    <b>{{ text.bring.skipped }}</b>
    <ul>
      <li v-for="line in lines" :key="line">{{ line }}</li>
    </ul>
  </div>
</template>

<style scoped>
ul {
  padding-inline-start: 18px;
  list-style: disc;
  overflow-wrap: anywhere;
}
</style>
