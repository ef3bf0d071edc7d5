<script setup lang="ts">
import { computed } from 'vue';
import { upperCaseIn } from '@/lib/game/alphabets';
import type { Language } from '@/lib/game/language';
import { scoreGuess } from '@/lib/game/score';
import { scoredWordText } from '@/lib/text/board';
import { upper } from '@/lib/text/phrases';

/** A scored word away from the playing board. Its size comes from `--tile`. */
const props = defineProps<{
  word: string;
  answer: string;
  /** Set this for an example word that is not in the language being played. */
  language?: Language;
}>();
const capitals = computed(() =>
  props.language ? upperCaseIn(props.language, props.word) : upper(props.word),
);
const marks = computed(() => scoreGuess(props.word, props.answer));
</script>

<template>
  <div class="word" translate="no" role="img" :aria-label="scoredWordText(word, marks)">
    <span v-for="(mark, index) in marks" :key="index" class="tile" :data-state="mark">{{
      capitals[index]
    }}</span>
  </div>
</template>

<style scoped>
.word {
  display: flex;
  gap: calc(var(--tile) * 0.1);
}
</style>
