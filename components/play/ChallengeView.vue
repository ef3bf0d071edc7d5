<script setup lang="ts">
import { ref, watch } from 'vue';
import { copyText } from '@/lib/browser/clipboard';
import { isUnderWay } from '@/lib/game/game';
import { challengeText } from '@/lib/strings/play';
import { shareText } from '@/lib/strings/result';
import { useChallenges, type Invitation } from '@/stores/challenges';
import { useGame } from '@/stores/game';
import CopyBox from '../common/CopyBox.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';

const [challenges, game] = [useChallenges(), useGame()];

const word = ref('');
const invitation = ref<Invitation>();
const outcome = ref('');
watch(word, () => ([invitation.value, outcome.value] = [undefined, '']));

async function invite(): Promise<void> {
  const { message, problem } = (invitation.value = await challenges.invite(word.value));
  outcome.value = problem ?? ((await copyText(message)) ? shareText.copied : shareText.refused);
}

const code = ref('');
const codeProblem = ref<string>();
watch(code, () => (codeProblem.value = undefined));

async function take(): Promise<void> {
  codeProblem.value = await challenges.take(code.value);
}
</script>

<template>
  <ViewDialog :title="challengeText.title">
    <ViewSection :title="challengeText.make">
      <form class="stack" @submit.prevent="invite">
        <label class="field">
          {{ challengeText.word }}
          <input
            v-model="word"
            class="input word"
            name="word"
            autocomplete="off"
            spellcheck="false"
            :aria-invalid="!!invitation?.problem"
          />
        </label>
        <button class="button primary">{{ challengeText.copy }}</button>
      </form>
      <CopyBox v-if="invitation?.message" :label="challengeText.messageLabel" :text="invitation.message" />
      <p role="status" :class="invitation?.problem ? 'error' : 'note'">{{ outcome }}</p>
    </ViewSection>
    <ViewSection :title="challengeText.take">
      <form class="stack" @submit.prevent="take">
        <label class="field">
          {{ challengeText.code }}
          <input
            v-model="code"
            class="input"
            name="code"
            autocomplete="off"
            spellcheck="false"
            :placeholder="challengeText.example"
            :aria-invalid="!!codeProblem"
          />
        </label>
        <div class="buttons">
          <button class="button primary">{{ challengeText.play }}</button>
          <button v-if="game.challenge" type="button" class="button" @click="challenges.resume">
            {{ challengeText.resume }}
          </button>
        </div>
      </form>
      <p v-if="isUnderWay(game.challenge)" class="note">{{ challengeText.replaces }}</p>
      <p role="status" class="error">{{ codeProblem }}</p>
    </ViewSection>
  </ViewDialog>
</template>

<style scoped>
.word {
  letter-spacing: 0.08em;
  text-transform: uppercase;
}
</style>
