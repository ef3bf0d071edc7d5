<script setup lang="ts">
import { computed, nextTick, onMounted, reactive, ref, useTemplateRef } from 'vue';
import { useImportedRecords } from '@/composables/import/records';
import { dailyStats } from '@/lib/stats/dailies';
import type { ImportedRecord } from '@/lib/stats/records';
import { checkDraft, FIELDS, foldedName, type Draft, type Field } from '@/lib/import/draft';
import { faultText } from '@/lib/import/wording';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useAllGames } from '@/stores/progress/all-games';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import RecordFields from './RecordFields.vue';

const props = defineProps<{
  start: Draft;
  /** The stored record that is being corrected. */
  formerName?: string;
  /** The player asked for the form, so focus goes to it. */
  isAskedFor?: boolean;
}>();
const emit = defineEmits<{ saved: [name: string]; cancel: [] }>();

const records = useImportedRecords();
const allGames = useAllGames();
const summary = useSummary();
const clock = useClock();
const problems = useStorageProblems();
const form = useTemplateRef('form');
const draft = reactive({ ...props.start });
// Half-typed figures cannot agree with one another yet.
const showsFaults = ref(props.start.played !== '');
const hasFailed = ref(false);

const isNamed = (record: ImportedRecord, name?: string): boolean =>
  name !== undefined && foldedName(record.name) === foldedName(name);
const stays = (record: ImportedRecord): boolean =>
  !isNamed(record, draft.name) && !isNamed(record, props.formerName);
const replaced = computed(() =>
  records.all.find((record) => isNamed(record, draft.name) && !isNamed(record, props.formerName)),
);
const checked = computed(() =>
  checkDraft(
    draft,
    clock.today,
    records.all.filter(stays).map(({ name }) => name),
  ),
);
const messages = computed(() => {
  const { faults, won } = checked.value;
  const shown = FIELDS.flatMap((field) => (faults[field] ? [[field, faultText(faults[field], won)]] : []));
  return showsFaults.value ? Object.fromEntries(shown) : {};
});
const outlook = computed(() => {
  const { record } = checked.value;
  if (!record || !allGames.isLoaded) return undefined;
  const counted = [...summary.records.filter(stays), { ...record, savedAt: 0 }];
  return dailyStats(allGames.dailies.values(), clock.today, summary.restart, counted);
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
  hasFailed.value = !(await records.save(record, props.formerName));
  if (!hasFailed.value) emit('saved', record.name);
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
    <p v-if="outlook || replaced" class="note" data-outlook>
      {{ outlook && text.bring.outlook(outlook) }}
      {{ replaced && text.bring.replaces({ name: replaced.name }) }}
    </p>
    <p v-if="hasFailed" class="error" role="alert">{{ problems.notice }}</p>
    <div class="buttons">
      <button class="button primary" data-action="confirm">
        {{ formerName === undefined ? text.bring.add : text.bring.save }}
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
