<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@/lib/text/catalogue';
import type { Meaning } from '@/lib/words/definitions';

const props = defineProps<{ meaning: Meaning }>();

const definition = computed(() => {
  const found = props.meaning.definition;
  if (!found) return undefined;
  const values = { ...found, partOfSpeech: text.result.partsOfSpeech[found.partOfSpeech] };
  const says = found.base
    ? text.result.definitionOfForm({ ...values, base: found.base })
    : text.result.definition(values);
  // The meaning is in the word's language, and what is around it in the interface's.
  const at = says.lastIndexOf(found.meaning);
  const source = props.meaning.language === 'en' ? 'WordNet' : 'Wiktionary';
  return {
    before: says.slice(0, at),
    meaning: says.slice(at),
    credit: found.isModelWritten ? text.result.modelWrittenCredit : text.result.definitionCredit({ source }),
  };
});
</script>

<template>
  <p class="word" :class="{ bare: !definition }">
    <b :data-answer="meaning.word" :lang="meaning.language" translate="no">{{
      meaning.spelling ?? meaning.word
    }}</b>
    {{ definition?.before
    }}<span v-if="definition" :lang="meaning.language">{{ `${definition.meaning} ` }}</span>
    <small v-if="definition">{{ definition.credit }}</small>
  </p>
</template>

<style scoped>
.word {
  color: var(--text-soft);
  font-size: 13px;
  line-height: 1.25;
}

.bare:only-child {
  text-align: center;

  & b {
    font-size: 22px;
    letter-spacing: 0.04em;
  }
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

  /* Capitals would hide ß, and which words are nouns. */
  &:lang(de) {
    text-transform: none;
  }
}
</style>
