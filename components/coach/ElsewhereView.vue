<script setup lang="ts">
import { nextTick, onMounted, shallowRef, useId, useTemplateRef } from 'vue';
import { useTypedGame } from '@/composables/coach/typed-game';
import type { PlayedGame } from '@/lib/coach/types';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import ChoiceField from '../common/ChoiceField.vue';
import KeptWords from '../common/KeptWords.vue';
import ViewDialog from '../common/ViewDialog.vue';
import GameReview from './GameReview.vue';

const { form, problem, check } = useTypedGame();
const board = useGame();
const game = shallowRef<PlayedGame>();
const problemId = useId();
const fields = {
  guesses: useTemplateRef<HTMLElement>('guesses'),
  answer: useTemplateRef<HTMLElement>('answer'),
};
const again = useTemplateRef('again');

async function review(): Promise<void> {
  game.value = await check();
  await nextTick();
  (problem.value ? fields[problem.value.field] : again).value?.focus();
}

async function edit(): Promise<void> {
  game.value = undefined;
  await nextTick();
  fields.guesses.value?.focus();
}

const errorAttributesOf = (field: keyof typeof fields): Record<string, string> =>
  problem.value?.field === field ? { 'aria-invalid': 'true', 'aria-describedby': problemId } : {};

onMounted(edit);
</script>

<template>
  <ViewDialog :title="text.more.elsewhere.title" :tall="!!game" :wide="!!game">
    <template v-if="game">
      <button ref="again" type="button" class="button" @click="edit">{{ text.elsewhere.again }}</button>
      <GameReview :game />
    </template>
    <form v-else class="card stack" @submit.prevent="review">
      <label class="field">
        {{ text.elsewhere.guesses }}
        <textarea
          ref="guesses"
          v-model="form.guesses"
          v-bind="errorAttributesOf('guesses')"
          class="input"
          name="guesses"
          :lang="board.language"
          rows="3"
          autocomplete="off"
          spellcheck="false"
        />
        <span class="note">{{ text.elsewhere.guessesNote }}</span>
      </label>
      <label class="field">
        {{ text.elsewhere.answer }}
        <input
          ref="answer"
          v-model="form.answer"
          v-bind="errorAttributesOf('answer')"
          class="input"
          name="answer"
          :lang="board.language"
          autocomplete="off"
          spellcheck="false"
        />
        <span class="note">{{ text.elsewhere.answerNote }}</span>
      </label>
      <ChoiceField
        v-model="form.difficulty"
        :label="text.difficulty.label"
        :choices="DIFFICULTIES"
        :name-of="(name) => text.difficulty.names[name]"
      />
      <p :id="problemId" role="status" class="error"><KeptWords v-if="problem" :text="problem.message" /></p>
      <button class="button primary" data-action="confirm">{{ text.result.review }}</button>
    </form>
  </ViewDialog>
</template>

<style scoped>
.input {
  letter-spacing: 0.06em;
  text-transform: uppercase;
  resize: none;
}

.note {
  font-weight: 400;
}
</style>
