import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { isPaused } from '@/lib/reminders/due';
import { logItem } from '@/lib/reminders/log';
import { areNotificationsBlocked, showTest } from '@/lib/reminders/notifications';
import {
  DEFAULT_REMINDERS,
  reminderSettingsItem,
  saveReminderSettings,
  type ReminderSettings,
} from '@/lib/reminders/settings';
import { openShortcutSettings, readShortcut } from '@/lib/reminders/shortcut';
import { hasBadge } from '@/lib/reminders/toolbar';
import { causeOf } from '@/lib/storage/problems';
import { useClock } from '@/stores/page/clock';
import { useStorageProblems } from '@/stores/storage/problems';
import { useUnsaved } from '@/stores/storage/unsaved';
import { useStoredValues } from '@/stores/storage/values';

/** The state and actions of the Reminders section of Settings. */
export const useReminders = defineStore('reminders', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const clock = useClock();
  void stored.load([reminderSettingsItem, logItem]);

  const { changes, change } = useUnsaved<ReminderSettings>((wanted) =>
    problems.attempt(async () => stored.put(reminderSettingsItem, await saveReminderSettings(wanted))),
  );
  const values = computed<ReminderSettings>(() => ({
    ...DEFAULT_REMINDERS,
    ...stored.get(reminderSettingsItem),
    ...changes.value,
  }));
  const paused = computed(() => {
    const log = stored.get(logItem);
    return values.value.enabled && log !== undefined && isPaused(log, clock.today);
  });
  const isBlocked = ref(false);
  const shortcut = ref<string>();
  const test = ref<{ failure?: string }>();

  /**
   * Reads the notification permission and the shortcut again, because the browser fires no event when they change.
   */
  async function askBrowser(): Promise<void> {
    test.value = undefined;
    [isBlocked.value, shortcut.value] = await Promise.all([areNotificationsBlocked(), readShortcut()]);
  }

  async function sendTest(): Promise<void> {
    await askBrowser();
    if (isBlocked.value) return;
    test.value = await showTest().then(
      () => ({}),
      (error: unknown) => ({ failure: causeOf(error) }),
    );
  }

  return {
    values,
    isLoaded: computed(() => stored.isLoaded(reminderSettingsItem)),
    paused,
    isBlocked,
    hasBadge: hasBadge(),
    shortcut,
    test,
    change,
    askBrowser,
    sendTest,
    openShortcutSettings,
  };
});
