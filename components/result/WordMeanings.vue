<script setup lang="ts">
import { computed, ref } from 'vue';
import IconUnfold from '~icons/mdi/chevron-down';
import type { Language } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import type { Definition, Meaning } from '@/lib/words/definitions';

const props = defineProps<{ meanings: Meaning[] }>();

interface Wording {
  gloss?: string;
  before: string;
  meaning: string;
  credit: string;
}

function wordingOf(definition: Definition, language: Language): Wording {
  const values = { ...definition, partOfSpeech: text.result.partsOfSpeech[definition.partOfSpeech] };
  const says = definition.base
    ? text.result.definitionOfForm({ ...values, base: definition.base })
    : text.result.definition(values);
  // The meaning is in the word's language, and what is around it in the interface's.
  const at = says.lastIndexOf(definition.meaning);
  const source = language === 'en' ? 'WordNet' : 'Wiktionary';
  // Whoever reads the interface in another language is likely to be learning this one.
  const gloss = language === textLanguage() ? undefined : definition.gloss;
  return {
    gloss,
    before: (gloss ? '· ' : '') + says.slice(0, at),
    meaning: says.slice(at),
    credit: definition.isModelWritten
      ? text.result.modelWrittenCredit
      : text.result.definitionCredit({ source }),
  };
}

const count = computed(() => props.meanings.flatMap(({ definitions }) => definitions).length);
// So many would crowd out the boards.
const folds = computed(() => count.value > 2);
const isUnfolded = ref(false);
const isBare = computed(() => count.value === 0 || (folds.value && !isUnfolded.value));
// A homograph has a line for each spelling, and only the first stands for the answer.
const lines = computed(() =>
  props.meanings.flatMap(({ word, language, definitions: [first, ...others] }) =>
    [first, ...(isBare.value ? [] : others)].map((definition, index) => ({
      answer: index ? undefined : word,
      language,
      spelling: definition?.spelling ?? word,
      wording: definition && !isBare.value && wordingOf(definition, language),
    })),
  ),
);
// Unfolded, they may scroll, which takes a stop for the keyboard.
const scrolling = computed(() =>
  folds.value && isUnfolded.value
    ? { class: 'several', role: 'group', tabindex: 0, 'aria-label': text.result.meanings }
    : {},
);
</script>

<template>
  <div class="meanings">
    <div class="words" :class="{ bare: isBare }" v-bind="scrolling">
      <p v-for="{ answer, language, spelling, wording } in lines" :key="spelling" class="word">
        <b :data-answer="answer" :lang="language" translate="no">{{ spelling }}</b>
        <template v-if="wording">
          <strong v-if="wording.gloss" lang="en">{{ ` ${wording.gloss}` }}</strong>
          {{ ` ${wording.before}` }}<span :lang="language">{{ `${wording.meaning} ` }}</span>
          <small>{{ wording.credit }}</small>
        </template>
      </p>
    </div>
    <button
      v-if="folds"
      type="button"
      class="note"
      data-action="meanings"
      :aria-expanded="isUnfolded"
      @click="isUnfolded = !isUnfolded"
    >
      {{ text.result.meanings }}<IconUnfold aria-hidden="true" />
    </button>
  </div>
</template>

<style scoped>
.meanings:has(.several) {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  align-self: stretch;
  min-height: 0;
}

.words {
  display: grid;
  gap: 3px 18px;
  color: var(--text-soft);
  font-size: 13px;
  line-height: 1.25;
}

.several {
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  max-height: calc(100vh - 310px);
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
  column-gap: 10px;

  & :nth-last-child(n + 3) > b,
  & :nth-last-child(n + 3) ~ * > b {
    font-size: 13px;
  }

  & :only-child > b {
    font-size: 22px;
    letter-spacing: 0.04em;
  }
}

button {
  display: flex;
  align-items: center;
  min-height: 24px;
  margin: 0 auto -5px;
  font-weight: 600;

  &[aria-expanded='true'] svg {
    rotate: 180deg;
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
