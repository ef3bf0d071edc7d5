<script setup lang="ts">
import { computed } from 'vue';
import { scoreGuess } from '@/lib/game/score';
import { scoredText } from '@/lib/text/board';

/** A scored word away from the playing board. Its size comes from `--tile`. */
const props = defineProps<{ word: string; answer: string }>();
const marks = computed(() => scoreGuess(props.word, props.answer));
</script>

<template>
  <div class="word" translate="no" role="img" :aria-label="scoredText(word, marks)">
    <span v-for="(mark, index) in marks" :key="index" class="tile" :data-state="mark">{{ word[index] }}</span>
  </div>
</template>

<style scoped>
.word {
  display: flex;
  gap: calc(var(--tile) * 0.1);
}
</style>
