<script setup lang="ts">
import { ref, useId, watch } from 'vue';
import { isClockTime } from '@/lib/reminders/settings';
import { text } from '@/lib/text/catalogue';
import { clockText } from './clock-text';

const time = defineModel<string>({ required: true });
const id = useId();

// Empty while a part of the time is missing.
const typed = ref(time.value);
watch(time, (value) => (typed.value = value));
watch(typed, (value) => isClockTime(value) && (time.value = value));
</script>

<template>
  <div class="time">
    <label :for="id">{{ text.reminders.time }}</label>
    <input
      :id
      v-model="typed"
      type="time"
      class="input"
      required
      :aria-describedby="`${id}-error`"
      @blur="typed = time"
    />
  </div>
  <p :id="`${id}-error`" role="status" class="error">
    {{ isClockTime(typed) ? '' : text.reminders.badTime({ time: clockText(time) }) }}
  </p>
</template>

<style scoped>
.time {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
  font-weight: 500;
}

input {
  width: auto;
  font-weight: 400;
}
</style>
