<script setup lang="ts">
import { remindersText as text } from '@/lib/strings/reminders';
import { useReminders } from '@/stores/reminders';
import SwitchField from '../../common/SwitchField.vue';
import ViewSection from '../../common/ViewSection.vue';

const reminders = useReminders();
</script>

<template>
  <ViewSection v-if="reminders.hasBadge || reminders.shortcut !== undefined" :title="text.toolbar">
    <SwitchField
      v-if="reminders.hasBadge"
      v-bind="text.badge"
      :model-value="reminders.values.badge"
      @update:model-value="reminders.change({ badge: $event })"
    />
    <div v-if="reminders.shortcut !== undefined" class="shortcut">
      <div>
        <p class="name">{{ text.shortcut }}</p>
        <p class="note">{{ reminders.shortcut || text.noShortcut }}</p>
      </div>
      <button
        type="button"
        class="button"
        :aria-label="text.changeShortcutLabel"
        @click="reminders.openShortcutSettings"
      >
        {{ text.changeShortcut }}
      </button>
    </div>
  </ViewSection>
</template>

<style scoped>
.shortcut {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
}

.name {
  font-weight: 500;
}
</style>
