<script setup lang="ts">
import { computed } from 'vue';
import { skippedEntryText } from '@/lib/sync/backup/wording';
import { text } from '@/lib/text/catalogue';
import type { Outcome } from '@/stores/sync/backup';
import BackupOffer from './BackupOffer.vue';

const NAMED = 200;

const props = defineProps<{ outcome?: Outcome }>();
const leftOut = computed(() => props.outcome?.leftOut ?? []);
</script>

<template>
  <p role="status" class="outcome" :class="{ error: outcome?.isError }">
    {{ outcome?.text }}
  </p>
  <progress v-if="outcome?.progress" :value="outcome.progress" :aria-label="text.backup.import" />
  <div v-if="leftOut.length > 0">
    <p class="error" role="alert">{{ text.backup.leftOutTitle({ count: leftOut.length }) }}</p>
    <ul class="note" tabindex="0" :aria-label="text.backup.leftOutTitle({ count: leftOut.length })">
      <li v-for="(entry, index) in leftOut.slice(0, NAMED)" :key="index">{{ skippedEntryText(entry) }}</li>
      <li v-if="leftOut.length > NAMED">{{ text.common.andMore({ count: leftOut.length - NAMED }) }}</li>
    </ul>
  </div>
  <BackupOffer v-if="outcome?.isImported" />
</template>

<style scoped>
.outcome {
  font-size: 13px;
  font-weight: 500;
  overflow-wrap: anywhere;
}

progress {
  width: 100%;
}

ul {
  max-height: 140px;
  margin-top: 4px;
  padding-inline-start: 18px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
</style>
