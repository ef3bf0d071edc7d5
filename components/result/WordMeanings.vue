<script setup lang="ts">
import { computed, ref } from 'vue';
import IconUnfold from '~icons/mdi/chevron-down';
import IconMissed from '~icons/mdi/close';
import IconSource from '~icons/mdi/information-outline';
import type { Language } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import type { Definition, Meaning } from '@/lib/words/definitions';
import IconButton from '../common/IconButton.vue';

/** The `missed` words, which the player did not find on several boards, stand out. */
const props = defineProps<{ meanings: Meaning[]; missed: string[] }>();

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
// More than two meanings would crowd out the boards, so only the words show until the player asks.
const folds = computed(() => count.value > 2);
const isUnfolded = ref(false);
const showsSource = ref(false);
const isBare = computed(() => count.value === 0 || (folds.value && !isUnfolded.value));
// A homograph has a line for each spelling, and only the first stands for the answer.
const lines = computed(() =>
  props.meanings.flatMap(({ word, language, definitions: [first, ...others] }) =>
    [first, ...(isBare.value ? [] : others)].map((definition, index) => ({
      answer: index ? undefined : word,
      language,
      isMissed: props.missed.includes(word),
      spelling: definition?.spelling ?? word,
      wording: definition && !isBare.value && wordingOf(definition, language),
    })),
  ),
);
// Unfolded meanings may scroll, so the keyboard must be able to reach them.
const scrolling = computed(() =>
  folds.value && isUnfolded.value
    ? { class: 'several', role: 'group', tabindex: 0, 'aria-label': text.result.meanings }
    : {},
);
</script>

<template>
  <div class="meanings">
    <div class="words" :class="{ bare: isBare, pair: lines.length > 1 }" v-bind="scrolling">
      <p v-for="{ answer, language, spelling, wording, isMissed } in lines" :key="spelling" class="word">
        <b :class="{ missed: isMissed }" :data-answer="answer" :lang="language" translate="no"
          ><IconMissed v-if="isMissed" role="img" :aria-label="text.boards.missed" />{{ spelling }}</b
        >
        <template v-if="wording">
          <strong v-if="wording.gloss" lang="en">{{ ` ${wording.gloss}` }}</strong>
          <i>{{ ` ${wording.before}` }}</i>
          <span :lang="language">{{ `${wording.meaning} ` }}</span>
          <small v-show="showsSource || folds">{{ wording.credit }}</small>
        </template>
      </p>
    </div>
    <IconButton
      v-if="folds"
      data-action="meanings"
      :label="text.result.meanings"
      :aria-expanded="isUnfolded"
      @click="isUnfolded = !isUnfolded"
    >
      <IconUnfold aria-hidden="true" />
    </IconButton>
    <IconButton
      v-else-if="!isBare"
      data-action="meaning-source"
      :label="text.result.meaningSource"
      :aria-expanded="showsSource"
      @click="showsSource = !showsSource"
    >
      <IconSource aria-hidden="true" />
    </IconButton>
  </div>
</template>

<style scoped>
.meanings {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;

  &:has(.several) {
    min-height: 34px;
  }

  & > .icon-button {
    width: 28px;
    height: 28px;
    margin: -5px -6px -5px 2px;
    font-size: 15px;
  }
}

[data-action='meanings'][aria-expanded='true'] svg {
  rotate: 180deg;
}

.words {
  display: grid;
  gap: 3px 18px;
  font-size: 14px;
  line-height: 1.3;

  @media (height < 540px) {
    font-size: 13px;
  }
}

.pair {
  font-size: 13px;
}

.several {
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  max-height: max(34px, 100vh - 380px);
  overflow-y: auto;
  scrollbar-width: thin;
}

.bare {
  display: flex;
  flex-wrap: wrap;
  column-gap: 10px;

  &:has(.missed) b:not(.missed) {
    color: var(--text-soft);
    font-weight: 500;
  }
}

i,
small {
  color: var(--text-soft);
}

small {
  font-size: 12px;
  white-space: nowrap;
}

strong {
  font-weight: 600;
}

b {
  font-weight: 800;
  text-transform: uppercase;

  /* Capitals would hide ß, and which words are nouns. */
  &:lang(de) {
    text-transform: none;
  }
}

.missed {
  display: inline-block;
  padding-inline: 3px 6px;
  border-radius: 5px;
  background: var(--text);
  color: var(--surface);

  & svg {
    font-size: 0.85em;
    vertical-align: -0.2em;
  }
}
</style>
