<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@/lib/text/catalogue';
import type { Meaning } from '@/lib/words/definitions';

const props = defineProps<{ meaning: Meaning }>();

const definition = computed(() => {
  const found = props.meaning.definition;
  if (!found) return undefined;
  const values = { ...found, partOfSpeech: text.result.partsOfSpeech[found.partOfSpeech] };
  return {
    says: found.base
      ? text.result.definitionOfForm({ ...values, base: found.base })
      : text.result.definition(values),
    credit: found.isModelWritten
      ? text.result.modelWrittenCredit
      : text.result.definitionCredit({ source: 'WordNet' }),
  };
});
</script>

<template>
  <p class="word">
    <b :data-answer="meaning.word" translate="no">{{ meaning.word }}</b> {{ definition?.says }}
    <small v-if="definition">{{ definition.credit }}</small>
  </p>
</template>

<style scoped>
.word {
  color: var(--text-soft);
  font-size: 13px;
  line-height: 1.25;
}

small {
  font-size: 10px;
  white-space: nowrap;
}

b {
  margin-right: 2px;
  color: var(--text);
  font-size: 16px;
  text-transform: uppercase;
}
</style>
