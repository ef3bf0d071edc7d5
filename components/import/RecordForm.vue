<script setup lang="ts">
import { computed, nextTick, onMounted, reactive, ref, useTemplateRef } from 'vue';
import { useImportedRecords } from '@/composables/import/records';
import { LANGUAGE_CODES, LANGUAGE_NAMES, languageOf } from '@/lib/game/language';
import { CLASSIC } from '@/lib/game/rules';
import { classicDaily } from '@/lib/game/track';
import { figuresOf } from '@/lib/stats/figures';
import { hidesRecord } from '@/lib/stats/restart';
import { summarise } from '@/lib/stats/summarise';
import type { ImportedRecord } from '@/lib/stats/records';
import {
  checkDraft,
  FIELDS,
  MOST_RECORDS,
  recordId,
  type Draft,
  type Field,
  type NamedFigures,
} from '@/lib/import/draft';
import { faultText } from '@/lib/import/wording';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useHistory } from '@/stores/progress/history';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import SelectField from '../common/SelectField.vue';
import RecordFields from './RecordFields.vue';

const props = defineProps<{
  start: Draft;
  /** The stored record that is being corrected. */
  former?: ImportedRecord;
  /** The player asked for the form, so focus goes to it. */
  isAskedFor?: boolean;
}>();
const emit = defineEmits<{ saved: [NamedFigures]; cancel: [] }>();

const records = useImportedRecords();
const history = useHistory();
const summary = useSummary();
const clock = useClock();
const problems = useStorageProblems();
const form = useTemplateRef('form');
const draft = reactive({ ...props.start });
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
  const shown = FIELDS.flatMap((field) => (faults[field] ? [[field, faultText(faults[field], won)]] : []));
  return showsFaults.value ? Object.fromEntries(shown) : {};
});
const outlook = computed(() => {
  const { record } = checked.value;
  const { restart, records: counted } = summary.adjustments;
  if (props.former && hidesRecord(restart, props.former)) return text.bring.uncounted;
  if (!record || !history.isLoaded) return undefined;
  const track = classicDaily(record.language);
  const adjustments = {
    restart,
    records: [...counted.filter((one) => !isFormer(one) && !isReplaced(one)), { ...record, savedAt: 0 }],
  };
  const after = summarise({ dailies: history.dailiesIn(track), tallies: [] }, adjustments, clock.today);
  return text.bring.outlook(figuresOf(after, track, CLASSIC, clock.now));
});

function edit(field: Field, typed: string): void {
  // The dates behind a streak no longer fit one that is corrected.
  if ((field === 'streak' || field === 'lastWin') && typed !== draft[field]) draft.runs = undefined;
  draft[field] = typed;
}

const focus = (selector: string): void => form.value?.querySelector<HTMLElement>(selector)?.focus();

async function save(): Promise<void> {
  const { record } = checked.value;
  showsFaults.value = true;
  if (!record) return nextTick(() => focus('[aria-invalid="true"]'));
  hasFailed.value = !(await records.save(record, props.former));
  if (!hasFailed.value) emit('saved', record);
}

onMounted(() => {
  if (!props.isAskedFor) return;
  form.value?.scrollIntoView({ block: 'nearest' });
  focus('[name="played"]');
});
</script>

<template>
  <form ref="form" class="stack" novalidate @submit.prevent="save">
    <RecordFields :draft :messages :today="clock.today" @edit="edit" />
    <SelectField
      v-model="draft.language"
      name="record-language"
      :label="text.more.language"
      :choices="LANGUAGE_CODES"
      :name-of="(code) => LANGUAGE_NAMES[code]"
      :language-of
    />
    <p v-if="outlook || replaced" class="note" data-outlook>
      {{ outlook }}
      {{ replaced && text.bring.replaces({ name: replaced.name }) }}
    </p>
    <p v-if="hasFailed" class="error" role="alert">{{ problems.notice }}</p>
    <div class="buttons">
      <button class="button primary" data-action="confirm">
        {{ former ? text.bring.save : text.bring.add }}
      </button>
      <button v-if="isAskedFor" type="button" class="button" @click="emit('cancel')">
        {{ text.bring.cancel }}
      </button>
    </div>
  </form>
</template>

<style scoped>
form {
  gap: 10px;
  scroll-margin-block: 70px 20px;
}
</style>
