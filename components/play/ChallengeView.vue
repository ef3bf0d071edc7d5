<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import {
  lengthProblem,
  MAX_CHALLENGE_TEXT,
  useChallenges,
  type Invitation,
} from '@/composables/play/challenges';
import { copyText } from '@/lib/browser/clipboard';
import { hasShareSheet, openShareSheet } from '@/lib/browser/share-sheet';
import { isUnderWay } from '@/lib/game/game';
import { lengthsIn } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import CopyBox from '../common/CopyBox.vue';
import KeptWords from '../common/KeptWords.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';

// The browser cuts a huge paste to this length, so it never has to lay it out. The one extra character shows that
// the text was over the limit.
const maxlength = MAX_CHALLENGE_TEXT + 1;

const challenges = useChallenges();
const game = useGame();
const last = computed(() => game.gameIn('challenge'));

const word = ref('');
const invitation = ref<Invitation>();
const outcome = ref('');
watch(word, () => {
  invitation.value = undefined;
  outcome.value = '';
});

const inviteLabel = computed(() => {
  if (invitation.value?.needsConfirming) return text.challenge.useAnyway;
  return hasShareSheet() ? text.result.share : text.challenge.copy;
});

async function invite(): Promise<void> {
  // Changing the word clears the invitation, so one that is still here is about this very word.
  const isConfirmed = Boolean(invitation.value?.needsConfirming || invitation.value?.message);
  const { message, problem } = (invitation.value = await challenges.invite(word.value, isConfirmed));
  outcome.value = '';
  if (message && (await openShareSheet({ text: message }))) return;
  outcome.value = problem ?? ((await copyText(message)) ? text.common.copied : text.common.copyRefused);
}

const code = ref('');
const codeProblem = ref<string>();
watch(code, () => (codeProblem.value = lengthProblem(code.value)));

async function take(): Promise<void> {
  codeProblem.value = await challenges.take(code.value);
}
</script>

<template>
  <ViewDialog :title="text.challenge.title">
    <ViewSection :title="text.challenge.make">
      <form class="stack" @submit.prevent="invite">
        <label class="field">
          {{ text.challenge.word({ shortest: Math.min(...lengthsIn(game.language)) }) }}
          <input
            v-model="word"
            class="input word"
            name="word"
            :maxlength
            :lang="game.language"
            autocomplete="off"
            spellcheck="false"
            :aria-invalid="!!invitation?.problem"
          />
        </label>
        <button class="button primary" :data-action="invitation?.needsConfirming ? 'confirm' : undefined">
          {{ inviteLabel }}
        </button>
      </form>
      <CopyBox v-if="invitation?.message" :label="text.challenge.messageLabel" :text="invitation.message" />
      <p role="status" :class="invitation?.problem ? 'error' : 'note'">
        <KeptWords v-if="outcome" :text="outcome" />
      </p>
    </ViewSection>
    <ViewSection :title="text.challenge.take">
      <form class="stack" @submit.prevent="take">
        <label class="field">
          {{ text.challenge.code }}
          <input
            v-model="code"
            class="input"
            name="code"
            :maxlength
            autocomplete="off"
            spellcheck="false"
            :placeholder="text.challenge.example"
            :aria-invalid="!!codeProblem"
          />
        </label>
        <div class="buttons">
          <button class="button primary">{{ text.challenge.play }}</button>
          <button v-if="last" type="button" class="button" @click="challenges.resume">
            {{ text.challenge.resume }}
          </button>
        </div>
      </form>
      <p v-if="isUnderWay(last)" class="note">{{ text.challenge.replaces }}</p>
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
