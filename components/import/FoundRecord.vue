<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ChatReading } from '@/lib/import/chat';
import type { NamedFigures } from '@/lib/import/draft';
import type { StatisticsReading } from '@/lib/import/statistics';
import { foundText, offerIn, skippedTexts } from '@/lib/import/wording';
import { text } from '@/lib/text/catalogue';
import ViewSection from '../common/ViewSection.vue';
import RecordForm from './RecordForm.vue';
import SkippedList from './SkippedList.vue';

const props = defineProps<{ reading: ChatReading | StatisticsReading }>();
const emit = defineEmits<{ saved: [NamedFigures] }>();

const sender = ref('');
const chat = computed(() => (props.reading.kind === 'chat' ? props.reading : undefined));
const offer = computed(() => chat.value && offerIn(chat.value, sender.value));
const draft = computed(() =>
  props.reading.kind === 'statistics' ? props.reading.draft : offer.value?.draft,
);
</script>

<template>
  <ViewSection :title="text.bring.found" data-found>
    <label v-if="chat?.hasSeveralSenders && chat.offers.length > 0" class="field">
      {{ text.bring.whichSender }}
      <select v-model="sender" class="input" name="sender">
        <option value="" disabled>{{ text.bring.chooseSender }}</option>
        <option v-for="one in chat.offers" :key="one.sender" :value="one.sender" translate="no">
          {{ one.sender }}
        </option>
      </select>
    </label>
    <p class="says">{{ foundText(reading, sender) }}</p>
    <SkippedList :lines="skippedTexts(reading, offer)" />
    <RecordForm v-if="draft" :key="sender" :start="draft" @saved="emit('saved', $event)" />
  </ViewSection>
</template>

<style scoped>
.says {
  font-size: 13px;
}
</style>
