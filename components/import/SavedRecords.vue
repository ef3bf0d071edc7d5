<script setup lang="ts">
import { LANGUAGE_NAMES } from '@/lib/game/language';
import { recordId } from '@/lib/import/draft';
import { gamesInRecord, type ImportedRecord } from '@/lib/stats/records';
import { hidesRecord, type Restart } from '@/lib/stats/restart';
import { text } from '@/lib/text/catalogue';
import ViewSection from '../common/ViewSection.vue';

defineProps<{ records: ImportedRecord[]; restart?: Restart }>();
const emit = defineEmits<{ correct: [ImportedRecord]; remove: [ImportedRecord] }>();

const nameOf = ({ name, language }: ImportedRecord): string => `${name} · ${LANGUAGE_NAMES[language]}`;
</script>

<template>
  <ViewSection :title="text.bring.records" data-records>
    <ul class="stack">
      <li v-for="record in records" :key="recordId(record)">
        <div>
          <b translate="no">{{ nameOf(record) }}</b>
          <p class="note">
            {{ text.bring.record({ played: gamesInRecord(record), maxStreak: record.maxStreak }) }}
          </p>
          <p v-if="hidesRecord(restart, record)" class="note">{{ text.bring.uncounted }}</p>
        </div>
        <button
          type="button"
          class="button"
          data-action="correct-record"
          :aria-label="text.bring.correctNamed({ name: nameOf(record) })"
          @click="emit('correct', record)"
        >
          {{ text.bring.correct }}
        </button>
        <!-- The second half of a double click would land on the next record. -->
        <button
          type="button"
          class="button"
          data-action="remove-record"
          :aria-label="text.bring.removeNamed({ name: nameOf(record) })"
          @click="$event.detail <= 1 && emit('remove', record)"
        >
          {{ text.bring.remove }}
        </button>
      </li>
    </ul>
  </ViewSection>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: 6px;
  overflow-wrap: anywhere;
}

.button {
  padding-inline: 8px;
  font-size: 13px;
}
</style>
