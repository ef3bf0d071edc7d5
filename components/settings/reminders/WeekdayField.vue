<script setup lang="ts">
import { useId } from 'vue';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { weekdaysInOrder } from '@/lib/text/week';

const chosen = defineModel<number[]>({ required: true });
const id = useId();
const weekdays = weekdaysInOrder();
</script>

<template>
  <div class="field" role="group" :aria-labelledby="id">
    <span :id>{{ text.reminders.weekdays }}</span>
    <div class="days">
      <label v-for="weekday in weekdays" :key="weekday">
        <input
          v-model="chosen"
          class="covering"
          type="checkbox"
          :value="weekday"
          :aria-label="dateText.weekday(weekday, 'long')"
        />
        <span aria-hidden="true">{{ dateText.weekday(weekday, 'short') }}</span>
      </label>
    </div>
  </div>
  <p role="status" class="error">{{ chosen.length === 0 ? text.reminders.noWeekdays : '' }}</p>
</template>

<style scoped>
.days {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}

label {
  position: relative;
  flex: 1 1 0;
  padding: 8px 0;
  border: 1px solid var(--edge);
  border-radius: 8px;
  background: var(--raised);
  font-size: 12px;
  text-align: center;
  white-space: nowrap;

  &:has(:checked) {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }
}
</style>
