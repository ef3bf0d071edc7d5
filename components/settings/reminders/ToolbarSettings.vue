<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useReminders } from '@/stores/settings/reminders';
import SwitchField from '../../common/SwitchField.vue';
import SettingsCard from '../SettingsCard.vue';

const reminders = useReminders();
</script>

<template>
  <SettingsCard
    v-if="reminders.hasBadge || reminders.shortcut !== undefined"
    :title="text.reminders.toolbar"
    :explains-always="!reminders.hasBadge"
  >
    <SwitchField
      v-if="reminders.hasBadge"
      v-bind="text.reminders.badge"
      :model-value="reminders.values.badge"
      @update:model-value="reminders.change({ badge: $event })"
    />
    <div v-if="reminders.shortcut !== undefined" class="shortcut">
      <div>
        <p class="name">{{ text.reminders.shortcut }}</p>
        <p class="note">{{ reminders.shortcut || text.reminders.noShortcut }}</p>
      </div>
      <button
        type="button"
        class="button"
        :aria-label="text.reminders.changeShortcutLabel"
        @click="reminders.openShortcutSettings"
      >
        {{ text.reminders.changeShortcut }}
      </button>
    </div>
  </SettingsCard>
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
