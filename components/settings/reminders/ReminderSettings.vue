<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed } from 'vue';
import { IGNORED_DAYS_LIMIT, LAST_CALL_STREAK, LAST_CALL_TIME } from '@/lib/reminders/due';
import { text } from '@/lib/text/catalogue';
import { useReminders } from '@/stores/settings/reminders';
import SwitchField from '../../common/SwitchField.vue';
import SettingsCard from '../SettingsCard.vue';
import { clockText } from './clock-text';
import NextReminder from './NextReminder.vue';
import TimeField from './TimeField.vue';
import ToolbarSettings from './ToolbarSettings.vue';
import WeekdayField from './WeekdayField.vue';

const reminders = useReminders();
void reminders.askBrowser();
useEventListener('focus', reminders.askBrowser);

const outcome = computed(() => {
  const { test } = reminders;
  return (
    test &&
    (test.failure === undefined
      ? text.reminders.testSent
      : text.reminders.testFailed({ cause: test.failure }))
  );
});
</script>

<template>
  <SettingsCard :title="text.reminders.title" :inert="!reminders.isLoaded">
    <SwitchField
      v-bind="text.reminders.enabled"
      :model-value="reminders.values.enabled"
      @update:model-value="reminders.change({ enabled: $event })"
    />
    <p v-if="reminders.paused" class="paused">{{ text.reminders.paused({ days: IGNORED_DAYS_LIMIT }) }}</p>
    <template v-if="reminders.values.enabled">
      <TimeField
        :model-value="reminders.values.time"
        @update:model-value="reminders.change({ time: $event })"
      />
      <NextReminder />
      <WeekdayField
        :model-value="reminders.values.weekdays"
        @update:model-value="reminders.change({ weekdays: $event })"
      />
      <SwitchField
        :label="text.reminders.lastCall({ time: clockText(LAST_CALL_TIME) })"
        :note="text.reminders.lastCallNote({ streak: LAST_CALL_STREAK })"
        :model-value="reminders.values.lastCall"
        @update:model-value="reminders.change({ lastCall: $event })"
      />
    </template>
    <button type="button" class="button" @click="reminders.sendTest">{{ text.reminders.sendTest }}</button>
    <p role="status" :class="reminders.isBlocked || reminders.test?.failure ? 'error' : 'note'">
      {{ reminders.isBlocked ? text.reminders.blocked : outcome }}
    </p>
    <p class="note explanation">{{ text.reminders.local }}</p>
  </SettingsCard>
  <ToolbarSettings />
</template>

<style scoped>
.paused {
  padding: 8px 12px;
  border-radius: 10px;
  background: var(--raised);
  font-size: 13px;
}
</style>
