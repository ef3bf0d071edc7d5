<script setup lang="ts">
import { computed, nextTick, onMounted, ref, shallowReactive, useTemplateRef } from 'vue';
import { useImportedRecords } from '@/composables/import/records';
import { LANGUAGE_CODES, LANGUAGE_NAMES, languageOf } from '@/lib/game/language';
import { CLASSIC } from '@/lib/game/rules';
import { classicDaily } from '@/lib/game/track';
import { figuresOf } from '@/lib/stats/figures';
import { hidesRecord } from '@/lib/stats/restart';
import { summarise } from '@/lib/stats/summarise';
import { combineRecord } from '@/lib/stats/record-scores';
import { gamesInRecord, type ImportedRecord } from '@/lib/stats/records';
import {
  checkDraft,
  FIELDS,
  MOST_RECORDS,
  recordId,
  type Draft,
  type Field,
  type NamedFigures,
} from '@/lib/import/draft';
import { fieldErrorText } from '@/lib/import/wording';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useHistory } from '@/stores/progress/history';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import SelectField from '../common/SelectField.vue';
import RecordFields from './RecordFields.vue';

/** How the form ended. `undo` has the stored records that a replacement overwrote. */
export interface FormResult {
  record: NamedFigures;
  isKept?: boolean;
  undo?: ImportedRecord[];
}

const props = defineProps<{
  start: Draft;
  /** The stored record that is being corrected. */
  former?: ImportedRecord;
  /** The player asked for the form, so focus goes to it. */
  isAskedFor?: boolean;
}>();
const emit = defineEmits<{ done: [FormResult]; cancel: [] }>();

const records = useImportedRecords();
const history = useHistory();
const summary = useSummary();
const clock = useClock();
const problems = useStorageProblems();
const form = useTemplateRef('form');
const draft = shallowReactive({ ...props.start });
// Half-typed figures cannot agree with one another yet.
const showsFaults = ref(props.start.played !== '');
const hasFailed = ref(false);

const isFormer = (record: ImportedRecord): boolean =>
  props.former !== undefined && recordId(record) === recordId(props.former);
const isReplaced = (record: ImportedRecord): boolean =>
  recordId(record) === recordId(draft) && !isFormer(record);
const replaced = computed(() => records.all.find(isReplaced));
// Browsers that merge their records can have more than the most, and each can still be corrected.
const hasRoom = computed(() => Boolean(props.former ?? replaced.value) || records.all.length < MOST_RECORDS);
const checked = computed(() => checkDraft(draft, clock.today, hasRoom.value));
const messages = computed(() => {
  const { faults, won } = checked.value;
  const shown = FIELDS.flatMap((field) =>
    faults[field] ? [[field, fieldErrorText(faults[field], won)]] : [],
  );
  return showsFaults.value ? Object.fromEntries(shown) : {};
});
const combined = computed(() => {
  const { record } = checked.value;
  if (!record || !replaced.value) return undefined;
  // New results must not bring back a record that the player left behind by starting again.
  const scores = hidesRecord(summary.adjustments.restart, replaced.value) ? undefined : draft.scores;
  return combineRecord(replaced.value, record, scores);
});
const isKept = computed(() => ['covered', 'smaller'].includes(combined.value?.outcome ?? ''));
/** What the main button saves: the figures in the form, combined with any record of the same game. */
const toSave = computed(() => {
  const { record } = checked.value;
  return record && { ...(combined.value?.figures ?? record), name: record.name, language: record.language };
});
const gameCounts = computed(() => ({
  before: replaced.value ? gamesInRecord(replaced.value) : 0,
  after: checked.value.record ? gamesInRecord(checked.value.record) : 0,
}));
const combinedNote = computed(() => {
  if (!combined.value || !replaced.value) return '';
  const { outcome, figures } = combined.value;
  const count = gamesInRecord(figures) - gameCounts.value.before;
  const { name } = replaced.value;
  return outcome === 'extends' ? text.bring.extends({ name, count }) : text.bring[outcome]({ name });
});
const outlook = computed(() => {
  const record = toSave.value;
  const { restart, records: counted } = summary.adjustments;
  if (props.former && hidesRecord(restart, props.former)) return text.bring.uncounted;
  if (!record || !history.isLoaded) return undefined;
  const track = classicDaily(record.language);
  const others = counted.filter((one) => !isFormer(one) && !isReplaced(one));
  const adjustments = { restart, records: isKept.value ? counted : [...others, { ...record, savedAt: 0 }] };
  const after = summarise({ dailies: history.dailiesIn(track), tallies: [] }, adjustments, clock.today);
  const language = LANGUAGE_NAMES[record.language];
  return text.bring.outlook({ ...figuresOf(after, track, CLASSIC, clock.now), language });
});

function edit(field: Field, typed: string): void {
  if (typed === draft[field]) return;
  draft[field] = typed;
  // Corrected figures are no longer the sum of the dated results, nor is a corrected streak their last run.
  if (field !== 'name')
    Object.assign(draft, { scores: undefined, lossDates: undefined, undatedTo: undefined });
  if (field === 'streak' || field === 'lastWin') draft.runs = undefined;
}

const focus = (selector: string): void => form.value?.querySelector<HTMLElement>(selector)?.focus();

async function save(record: NamedFigures, undo?: ImportedRecord[]): Promise<void> {
  hasFailed.value = !(await records.save(record, props.former));
  if (!hasFailed.value) emit('done', { record, undo });
}

async function confirm(): Promise<void> {
  showsFaults.value = true;
  if (!toSave.value) await nextTick(() => focus('[aria-invalid="true"]'));
  else if (isKept.value) emit('done', { record: toSave.value, isKept: true });
  else await save(toSave.value);
}

async function replace(): Promise<void> {
  const overwritten = [replaced.value, props.former].filter((record) => record !== undefined);
  if (checked.value.record) await save(checked.value.record, overwritten);
}

onMounted(() => {
  if (!props.isAskedFor) return;
  form.value?.scrollIntoView({ block: 'nearest' });
  focus('[name="played"]');
});
</script>

<template>
  <form ref="form" class="stack" novalidate @submit.prevent="confirm">
    <RecordFields :draft :messages :today="clock.today" @edit="edit" />
    <SelectField
      v-model="draft.language"
      name="record-language"
      :label="text.more.language"
      :choices="LANGUAGE_CODES"
      :name-of="(code) => LANGUAGE_NAMES[code]"
      :language-of
    />
    <p v-if="outlook || combinedNote" class="note" data-outlook>{{ combinedNote }} {{ outlook }}</p>
    <p v-if="hasFailed" class="error" role="alert">{{ problems.notice }}</p>
    <div class="buttons">
      <button class="button primary" data-action="confirm">
        {{ isKept ? text.bring.keep : former ? text.bring.save : text.bring.add }}
      </button>
      <button v-if="isAskedFor" type="button" class="button" @click="emit('cancel')">
        {{ text.bring.cancel }}
      </button>
    </div>
    <button
      v-if="combined && combined.outcome !== 'replaces'"
      type="button"
      class="button"
      data-action="replace-record"
      @click="replace"
    >
      {{ text.bring.replace(gameCounts) }}
    </button>
  </form>
</template>

<style scoped>
form {
  gap: 10px;
  scroll-margin-block: 70px 20px;
}
</style>
