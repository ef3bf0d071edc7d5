<script setup lang="ts">
import { computed, ref } from 'vue';
import { useRowOptions } from '@/composables/coach/row-options';
import type { PlayedGame } from '@/lib/coach/types';
import { text } from '@/lib/text/catalogue';
import { upper } from '@/lib/text/phrases';
import type { Glossary } from '@/lib/words/definitions';
import KeptWords from '../common/KeptWords.vue';
import ListedWord from './ListedWord.vue';
import RatingReason from './RatingReason.vue';
import WordChips from './WordChips.vue';

const FIRST_SHOWN = 24;

const props = defineProps<{ game: PlayedGame; glossary: Glossary; index: number }>();
const row = useRowOptions(props.game, props.index);
const typed = ref('');
const showsAll = ref(false);
const possible = computed(() => row.options?.possible ?? []);
</script>

<template>
  <div class="stack options">
    <p v-if="row.failure" class="error">{{ row.failure }}</p>
    <p v-else-if="!row.options" class="note">{{ text.coach.working }}</p>
    <template v-else>
      <h4 class="heading">{{ text.coach.options.possible({ count: possible.length }) }}</h4>
      <WordChips
        :words="showsAll ? possible : possible.slice(0, FIRST_SHOWN)"
        :language="game.language"
        :glossary
        data-possible
      >
        <button v-if="possible.length > FIRST_SHOWN" type="button" class="all" @click="showsAll = !showsAll">
          {{ showsAll ? text.coach.options.showFewer : text.coach.options.showAll }}
        </button>
      </WordChips>
      <template v-if="row.options.best.length > 0">
        <h4 class="heading">{{ text.coach.options.best }}</h4>
        <ol>
          <li v-for="{ word, skill, canWin } in row.options.best" :key="word">
            <ListedWord :word :language="game.language" :glossary :data-suggestion="word" />
            <span class="note">{{ canWin ? text.coach.options.canWin : '' }}</span>
            {{ text.coach.options.skill({ skill }) }}
          </li>
        </ol>
      </template>
    </template>
    <form @submit.prevent="row.rate(typed)">
      <label class="field">
        <span class="heading">{{ text.coach.options.other }}</span>
        <input
          v-model="typed"
          class="input"
          name="other-word"
          :lang="game.language"
          autocomplete="off"
          spellcheck="false"
          :aria-invalid="!!row.problem"
        />
      </label>
      <button class="button">{{ text.coach.options.rate }}</button>
    </form>
    <div role="status">
      <p v-if="row.problem" class="error"><KeptWords :text="row.problem" /></p>
      <template v-else-if="row.rating">
        <b data-rated
          ><KeptWords
            :text="text.coach.options.rated({ word: upper(row.rating.guess), skill: row.rating.skill })"
        /></b>
        <RatingReason :rating="row.rating" :language="game.language" />
      </template>
    </div>
  </div>
</template>

<style scoped>
.options {
  gap: 6px;
  font-size: 13px;
}

h4 {
  margin: 4px 0 0;
}

.all {
  min-height: 24px;
  padding-inline: 4px;
  color: var(--text);
  font-weight: 600;
  text-decoration: underline;
}

ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  column-gap: 10px;
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: baseline;
  font-variant-numeric: tabular-nums;
}

form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: 8px;
  margin-top: 4px;
}

input {
  text-transform: uppercase;
}
</style>
