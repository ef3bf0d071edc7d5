<script setup lang="ts">
import { text } from '@/lib/text/catalogue';

const MARKS = ['absent', 'present', 'correct'];
</script>

<template>
  <div class="empty" data-no-games>
    <div class="tiles" aria-hidden="true">
      <span v-for="mark in MARKS" :key="mark" class="tile" :data-state="mark" />
    </div>
    <b>{{ text.stats.empty.title }}</b>
    <p class="note">{{ text.stats.empty.note }}</p>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: 18px 8px;
  text-align: center;
  text-wrap: balance;
}

.tiles {
  display: flex;
  gap: 4px;
  margin-bottom: 8px;
  --tile: 24px;
}
</style>
