<script setup lang="ts">
import { isWeb } from '@/lib/browser/edition';
import { text } from '@/lib/text/catalogue';
import { useAdvice } from '@/stores/progress/advice';

const advice = useAdvice();
</script>

<template>
  <p v-if="!advice.hasOutsideCopy">{{ isWeb ? text.web.noCopy : text.advice.noCopy }}</p>
</template>

<style scoped>
p {
  font-size: 13px;
  font-weight: 600;
}
</style>
