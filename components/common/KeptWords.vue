<script setup lang="ts">
import { computed } from 'vue';
import { upper } from '@/lib/text/phrases';

/** Shows a sentence, and tells page translators to leave its capitalised game words and letters as they are. */
const props = defineProps<{
  text: string;
  /** The word in the sentence that the coach proposes. */
  suggestion?: string;
}>();

// A lone capital that begins a sentence is the word "A", or the like.
const CAPITALS = /((?<!\p{L})\p{Lu}{2,}(?!\p{L})|(?<=[^.!?] )\p{Lu}(?!\p{L}))/u;
const parts = computed(() => props.text.split(CAPITALS));
</script>

<template>
  <span :key="text">
    <template v-for="(part, index) in parts" :key="index">
      <span
        v-if="index % 2 === 1"
        translate="no"
        :data-suggestion="suggestion && part === upper(suggestion) ? suggestion : undefined"
        >{{ part }}</span
      >
      <template v-else>{{ part }}</template>
    </template>
  </span>
</template>
