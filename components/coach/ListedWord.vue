<script setup lang="ts">
import { computed } from 'vue';
import { upperCaseIn } from '@/lib/game/alphabets';
import type { Language } from '@/lib/game/language';
import { textLanguage } from '@/lib/text/locale';
import type { Glossary } from '@/lib/words/definitions';

/** A word with its accents. A player whose interface is in another language also gets its English gloss. */
const props = defineProps<{ word: string; language: Language; glossary: Glossary }>();

// Spellings that look the same in capitals, such as Weise and weise, are shown once with both glosses.
const spellings = computed(() => {
  const { word, language, glossary } = props;
  const grouped = Map.groupBy(glossary.get(word) ?? [{}], ({ spelling }) =>
    upperCaseIn(language, spelling ?? word),
  );
  return [...grouped].map(([spelling, entries]) => ({
    spelling,
    gloss: language === textLanguage() ? '' : entries.flatMap(({ gloss }) => gloss ?? []).join('; '),
  }));
});
</script>

<template>
  <span translate="no">
    <template v-for="({ spelling, gloss }, index) in spellings" :key="spelling">
      <template v-if="index > 0">{{ ' / ' }}</template>
      <b :lang="language">{{ spelling }}</b>
      <span v-if="gloss" lang="en">{{ ` ${gloss}` }}</span>
    </template>
  </span>
</template>

<style scoped>
b {
  color: var(--text);
}

span {
  color: var(--text-soft);
}
</style>
