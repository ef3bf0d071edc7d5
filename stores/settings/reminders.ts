import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { isPaused, nextReminder, stakesOf } from '@/lib/reminders/due';
import { reminderLogItem } from '@/lib/reminders/log';
import { areNotificationsBlocked, showTestNotification } from '@/lib/reminders/notifications';
import {
  DEFAULT_REMINDERS,
  reminderSettingsItem,
  saveReminderSettings,
  type ReminderSettings,
} from '@/lib/reminders/settings';
import { openShortcutSettings, readShortcut } from '@/lib/reminders/shortcut';
import { hasBadge } from '@/lib/reminders/toolbar';
import { unfinishedDailies } from '@/lib/stats/today';
import { causeOf } from '@/lib/storage/problems';
import { useClock } from '@/stores/page/clock';
import { useToday } from '@/stores/progress/today';
import { useStorageProblems } from '@/stores/storage/problems';
import { useOptimisticChanges } from '@/stores/storage/unsaved';
import { useStoredValues } from '@/stores/storage/values';

/** The state and actions of the Reminders section of Settings. */
export const useReminders = defineStore('reminders', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const clock = useClock();
  const today = useToday();
  void stored.load([reminderSettingsItem, reminderLogItem]);

  const { changes, change } = useOptimisticChanges<ReminderSettings>((wanted) =>
    problems.attempt(async () => stored.put(reminderSettingsItem, await saveReminderSettings(wanted))),
  );
  const values = computed<ReminderSettings>(() => ({
    ...DEFAULT_REMINDERS,
    ...stored.get(reminderSettingsItem),
    ...changes.value,
  }));
  const paused = computed(() => {
    const log = stored.get(reminderLogItem);
    return values.value.enabled && log !== undefined && isPaused(log, clock.today);
  });
  const isBlocked = ref(false);
  const next = computed(() => {
    const log = stored.get(reminderLogItem);
    if (!log || isBlocked.value) return undefined;
    const stakes = stakesOf(unfinishedDailies(today.regular));
    // Whoever reads this in Settings has a Wordish page in focus.
    return nextReminder({ now: clock.now, settings: values.value, log, hasFocus: true, ...stakes });
  });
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
    test.value = await showTestNotification().then(
      () => ({}),
      (error: unknown) => ({ failure: causeOf(error) }),
    );
  }

  return {
    values,
    isLoaded: computed(() => stored.isLoaded(reminderSettingsItem)),
    paused,
    next,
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
