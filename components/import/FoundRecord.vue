<script setup lang="ts">
import { computed } from 'vue';
import type { ChatReading, Offer, Person } from '@/lib/import/chat';
import type { StatisticsReading } from '@/lib/import/statistics';
import { foundStatisticsText, skippedTexts } from '@/lib/import/wording';
import { text } from '@/lib/text/catalogue';
import ViewSection from '../common/ViewSection.vue';
import GameField from './GameField.vue';
import RecordForm, { type FormResult } from './RecordForm.vue';
import SkippedList from './SkippedList.vue';

const props = defineProps<{ reading: ChatReading | StatisticsReading; person?: Person; offer?: Offer }>();
const sender = defineModel<string>('sender', { required: true });
const game = defineModel<string>('game', { required: true });
const emit = defineEmits<{ done: [FormResult] }>();

const chat = computed(() => (props.reading.kind === 'chat' ? props.reading : undefined));
const games = computed(() => props.person?.offers.map((one) => one.game) ?? []);
const draft = computed(() =>
  props.reading.kind === 'statistics' ? props.reading.draft : props.offer?.draft,
);
</script>

<template>
  <ViewSection :title="text.bring.found" data-found>
    <label v-if="chat?.hasSeveralSenders && chat.people.length > 0" class="field">
      {{ text.bring.whichSender }}
      <select v-model="sender" class="input" name="sender">
        <option value="" disabled>{{ text.bring.chooseSender }}</option>
        <option v-for="one in chat.people" :key="one.sender" :value="one.sender" translate="no">
          {{ one.sender }}
        </option>
      </select>
    </label>
    <GameField
      v-if="games.length > 1"
      v-model="game"
      name="record-game"
      :label="text.bring.whichGame"
      :games
    />
    <p class="says">{{ foundStatisticsText(reading, offer) }}</p>
    <SkippedList :lines="skippedTexts(reading, person)" />
    <RecordForm v-if="draft" :key="`${sender} ${game}`" :start="draft" @done="emit('done', $event)" />
  </ViewSection>
</template>

<style scoped>
.says {
  font-size: 13px;
}
</style>
