<script setup lang="ts">
import { useId } from 'vue';
import { addDays, type Day } from '@/lib/game/calendar';
import { DISTRIBUTION_FIELDS, TOTAL_FIELDS, type Draft, type Field } from '@/lib/import/draft';
import { text } from '@/lib/text/catalogue';
import FigureField from './FigureField.vue';

const props = defineProps<{ draft: Draft; messages: Partial<Record<Field, string>>; today: Day }>();
const emit = defineEmits<{ edit: [field: Field, typed: string] }>();

const id = useId();
const GROUPS = {
  name: ['name'],
  totals: TOTAL_FIELDS,
  bars: DISTRIBUTION_FIELDS,
  date: ['lastWin'],
} as const;
const RECENT_DAYS = { today: 0, yesterday: -1 };

function attributesOf(field: Field): Record<string, string> {
  if (field === 'name') return { translate: 'no' };
  if (field === 'lastWin') return { type: 'date', max: props.today };
  return { inputmode: 'numeric', placeholder: '0' };
}

const isBar = (field: Field): field is (typeof DISTRIBUTION_FIELDS)[number] => field.startsWith('bar');
const rowOf = (field: Field): number => Number(field.slice(-1));
const nameOf = (field: Field): string =>
  isBar(field) ? text.bring.bar({ guesses: rowOf(field) }) : text.bring.fields[field];
</script>

<template>
  <div v-for="(fields, group) in GROUPS" :key="group" class="group">
    <p v-if="group === 'bars'" class="caption" aria-hidden="true">{{ text.stats.distribution }}</p>
    <div class="row" :class="group">
      <FigureField
        v-for="field in fields"
        :key="field"
        :name="field"
        :label="isBar(field) ? String(rowOf(field)) : nameOf(field)"
        :aria-label="isBar(field) ? nameOf(field) : undefined"
        :fault-id="messages[field] && `${id}-${field}`"
        :model-value="draft[field]"
        v-bind="attributesOf(field)"
        @update:model-value="emit('edit', field, $event)"
      />
      <template v-if="group === 'date'">
        <button
          v-for="(days, name) in RECENT_DAYS"
          :key="name"
          type="button"
          class="button"
          :class="{ primary: draft.lastWin === addDays(today, days) }"
          :aria-pressed="draft.lastWin === addDays(today, days)"
          @click="emit('edit', 'lastWin', addDays(today, days))"
        >
          {{ text.bring.days[name] }}
        </button>
      </template>
    </div>
    <template v-for="field in fields" :key="field">
      <p v-if="messages[field]" :id="`${id}-${field}`" class="error" role="alert">
        {{
          fields.length > 1
            ? text.bring.faultAt({ field: nameOf(field), fault: messages[field] })
            : messages[field]
        }}
      </p>
    </template>
  </div>
</template>

<style scoped>
.group {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}

.caption {
  margin-bottom: -4px;
  font-size: 12px;
  font-weight: 500;
}

.row {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 6px;
}

.date {
  display: flex;
  flex-wrap: wrap;
  align-items: end;

  & > :first-child {
    flex: 1 1 130px;
  }

  & .button {
    padding-inline: 8px;
    font-size: 13px;
  }
}
</style>
