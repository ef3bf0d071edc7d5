<script setup lang="ts">
import IconHint from '~icons/mdi/lightbulb-outline';
import { useHints } from '@/composables/coach/hints';
import { text } from '@/lib/text/catalogue';
import IconButton from '../common/IconButton.vue';

const askForHint = useHints();
</script>

<template>
  <IconButton data-action="hint" :label="text.header.hint" @click="askForHint">
    <IconHint aria-hidden="true" />
  </IconButton>
</template>
