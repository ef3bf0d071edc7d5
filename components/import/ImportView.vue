<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import { useChosenOffer } from '@/composables/import/offers';
import { useImportedRecords } from '@/composables/import/records';
import { useRecordSource } from '@/composables/import/source';
import type { Offer } from '@/lib/import/chat';
import type { ImportedRecord } from '@/lib/stats/records';
import { draftOf, emptyDraft, recordId, type Draft, type NamedFigures } from '@/lib/import/draft';
import { classicDaily, trackKey } from '@/lib/game/track';
import { foundStatisticsText, gameText } from '@/lib/import/wording';
import { continueInTab, isPopup } from '@/lib/browser/handover';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useSummary } from '@/stores/progress/summary';
import { useSettings } from '@/stores/settings/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import FoundBackup from './FoundBackup.vue';
import FoundRecord from './FoundRecord.vue';
import FriendsTable from './FriendsTable.vue';
import RecordForm, { type FormResult } from './RecordForm.vue';
import SavedRecords from './SavedRecords.vue';
import SourceField from './SourceField.vue';

/** What the view shows under the source field, in place of what was found. */
type Step =
  | { is: 'typing'; start: Draft; former?: ImportedRecord }
  | { is: 'done'; says: string; record: NamedFigures; undo?: ImportedRecord[] };

const source = useRecordSource();
const chosen = useChosenOffer(() => source.reading);
const records = useImportedRecords();
const settings = useSettings();
const summary = useSummary();
const views = useViews();
const problems = useStorageProblems();
const step = shallowRef<Step>();
const outcome = useTemplateRef('outcome');
watch(
  () => source.reading,
  () => (step.value = undefined),
);

const reading = computed(() => source.reading);
const tables = computed(() => (reading.value?.kind === 'chat' ? reading.value.tables : []));
const status = computed(() => {
  const found = reading.value;
  if (source.isReading) return text.bring.reading;
  if (!found || found.kind === 'backup') return '';
  return found.kind === 'refused' ? text.bring.refusals[found.why] : foundStatisticsText(found, chosen.offer);
});
const isFound = computed(() => reading.value && reading.value.kind !== 'refused');

// What was found is taller than the room under the source. It must not pull away a box that is being typed in.
let wasBrought = false;
watch(
  reading,
  (found) => {
    if (!found) return;
    if (wasBrought) document.querySelector('[data-found]')?.scrollIntoView({ block: 'start' });
    wasBrought = false;
  },
  { flush: 'post' },
);

async function finish(says: string, record: NamedFigures, undo?: ImportedRecord[]): Promise<void> {
  step.value = { is: 'done', says, record, undo };
  // The button that had focus has gone.
  await nextTick();
  outcome.value?.focus();
}

const named = (record: NamedFigures): { name: string } => ({ name: gameText(record) });

function formDone({ record, isKept, undo }: FormResult): Promise<void> {
  if (isKept || undo) return finish(text.bring[isKept ? 'kept' : 'replaced'](named(record)), record, undo);
  const counts = summary.adjustments.records.some((one) => recordId(one) === recordId(record));
  return finish(counts ? text.bring.saved(named(record)) : text.bring.uncounted, record);
}

function offerDone(result: FormResult): Promise<void> {
  chosen.markAdded();
  return formDone(result);
}

async function goOnTo({ game }: Offer): Promise<void> {
  chosen.game = game.id;
  step.value = undefined;
  // The button that had focus has gone.
  await nextTick();
  document.querySelector<HTMLElement>('[data-found] :is([type=radio]:checked, [name=record-game])')?.focus();
}

async function remove(record: ImportedRecord): Promise<void> {
  if (await records.remove(record)) await finish(text.bring.removed(named(record)), record, [record]);
  else await finish(problems.notice ?? '', record);
}

async function restore(record: NamedFigures, undo: ImportedRecord[]): Promise<void> {
  const areBack = await Promise.all(undo.map((one) => records.save(one, one)));
  if (areBack.every(Boolean)) await finish(text.bring.restored(named(record)), record);
  else await finish(problems.notice ?? '', record, undo);
}

function type(former?: ImportedRecord): void {
  const start = former
    ? draftOf(former.name, former, former.language)
    : emptyDraft('Wordle', settings.values.language);
  step.value = { is: 'typing', start, former };
}
</script>

<template>
  <ViewDialog :title="text.bring.title" tall>
    <SourceField
      :source
      :needs-tab="isPopup()"
      @brought="wasBrought = true"
      @type="type()"
      @open-tab="continueInTab('record')"
    >
      <p role="status" :class="isFound ? 'unseen' : reading ? 'error' : 'note'">{{ status }}</p>
    </SourceField>
    <!-- A newcomer who has played before may have played Wordish itself. -->
    <button
      v-if="!reading && !step"
      type="button"
      class="button"
      data-action="other-browser"
      @click="views.open('settings', 'sync-webdav')"
    >
      {{ text.webdav.title }}
    </button>
    <ViewSection
      v-if="step?.is === 'typing'"
      :key="step.former ? recordId(step.former) : ''"
      :title="text.bring.typeTitle"
    >
      <p v-if="!step.former" class="note">{{ text.bring.typeAbout }}</p>
      <RecordForm
        :start="step.start"
        :former="step.former"
        is-asked-for
        @done="formDone"
        @cancel="step = undefined"
      />
    </ViewSection>
    <section v-else-if="step" ref="outcome" class="card stack" tabindex="-1" data-outcome>
      <p role="status">{{ step.says }}</p>
      <button
        v-if="step.undo"
        type="button"
        class="button"
        data-action="undo-record"
        @click="restore(step.record, step.undo)"
      >
        {{ text.restart.undo }}
      </button>
      <button
        type="button"
        class="button primary"
        @click="views.open('stats', trackKey(classicDaily(step.record.language)))"
      >
        {{ text.bring.seeStatistics }}
      </button>
      <button
        v-if="chosen.next"
        type="button"
        class="button"
        data-action="next-game"
        @click="goOnTo(chosen.next)"
      >
        {{ text.bring.nextGame({ name: gameText(chosen.next.game) }) }}
      </button>
    </section>
    <FoundBackup v-else-if="reading?.kind === 'backup'" :file="reading.file" />
    <FoundRecord
      v-else-if="reading && reading.kind !== 'refused'"
      v-model:sender="chosen.sender"
      v-model:game="chosen.game"
      :reading
      :person="chosen.person"
      :offer="chosen.offer"
      @done="offerDone"
    />
    <FriendsTable v-if="tables.length > 0" :tables />
    <SavedRecords
      v-if="records.all.length > 0"
      :records="records.all"
      :restart="summary.adjustments.restart"
      @correct="type"
      @remove="remove"
    />
  </ViewDialog>
</template>

<style scoped>
[data-found] {
  scroll-margin-top: 4px;
}

[data-outcome] {
  font-weight: 500;
  overflow-wrap: anywhere;
}
</style>
