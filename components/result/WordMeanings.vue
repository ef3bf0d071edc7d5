<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@/lib/text/catalogue';
import type { Meaning } from '@/lib/words/definitions';

const props = defineProps<{ meanings: Meaning[] }>();

function wordingOf({
  definition,
  language,
}: Meaning): Record<'before' | 'meaning' | 'credit', string> | undefined {
  if (!definition) return undefined;
  const values = { ...definition, partOfSpeech: text.result.partsOfSpeech[definition.partOfSpeech] };
  const says = definition.base
    ? text.result.definitionOfForm({ ...values, base: definition.base })
    : text.result.definition(values);
  // The meaning is in the word's language, and what is around it in the interface's.
  const at = says.lastIndexOf(definition.meaning);
  const source = language === 'en' ? 'WordNet' : 'Wiktionary';
  return {
    before: says.slice(0, at),
    meaning: says.slice(at),
    credit: definition.isModelWritten
      ? text.result.modelWrittenCredit
      : text.result.definitionCredit({ source }),
  };
}

const lines = computed(() => props.meanings.map((meaning) => ({ ...meaning, wording: wordingOf(meaning) })));
// So many may scroll, which takes a stop for the keyboard.
const scrolling = computed(() =>
  props.meanings.length > 2
    ? { class: 'several', role: 'group', tabindex: 0, 'aria-label': text.help.afterList.meaning.term }
    : {},
);
</script>

<template>
  <div class="words" :class="{ bare: !lines.some(({ wording }) => wording) }" v-bind="scrolling">
    <p v-for="{ word, spelling, language, wording } in lines" :key="word" class="word">
      <b :data-answer="word" :lang="language" translate="no">{{ spelling ?? word }}</b>
      {{ wording?.before }}<span v-if="wording" :lang="language">{{ `${wording.meaning} ` }}</span>
      <small v-if="wording">{{ wording.credit }}</small>
    </p>
  </div>
</template>

<style scoped>
.words {
  display: grid;
  gap: 3px 18px;
  color: var(--text-soft);
  font-size: 13px;
  line-height: 1.25;
}

.several {
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  max-height: calc(100vh - 290px);
  min-height: 34px;
  overflow-y: auto;
  font-size: 12px;
  scrollbar-width: thin;

  & b {
    font-size: 13px;
  }
}

.bare {
  display: flex;
  flex-wrap: wrap;
  place-content: center;

  & :only-child > b {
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
