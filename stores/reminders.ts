import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { isPaused } from '@/lib/reminders/due';
import { logSlot } from '@/lib/reminders/log';
import { areNotificationsBlocked, showTest } from '@/lib/reminders/notifications';
import {
  DEFAULT_REMINDERS,
  reminderSettingsSlot,
  saveReminderSettings,
  type ReminderSettings,
} from '@/lib/reminders/settings';
import { openShortcutSettings, readShortcut } from '@/lib/reminders/shortcut';
import { hasBadge } from '@/lib/reminders/toolbar';
import { causeOf } from '@/lib/storage/problems';
import { useClock } from './clock';
import { useNotices } from './notices';
import { useStored } from './stored';

export const useReminders = defineStore('reminders', () => {
  const [stored, notices, clock] = [useStored(), useNotices(), useClock()];
  void stored.track([reminderSettingsSlot, logSlot]);

  // Shown until it is stored, so that a quick second change builds on the first.
  const unsaved = shallowRef<Partial<ReminderSettings>>({});
  const values = computed<ReminderSettings>(() => ({
    ...DEFAULT_REMINDERS,
    ...stored.get(reminderSettingsSlot),
    ...unsaved.value,
  }));
  const paused = computed(() => {
    const log = stored.get(logSlot);
    return values.value.enabled && log !== undefined && isPaused(log, clock.today);
  });
  const isBlocked = ref(false);
  const shortcut = ref<string>();
  const test = ref<{ failure?: string }>();

  async function change(changes: Partial<ReminderSettings>): Promise<void> {
    const shown = (unsaved.value = { ...unsaved.value, ...changes });
    await notices.attempt(async () => stored.put(reminderSettingsSlot, await saveReminderSettings(changes)));
    if (unsaved.value === shown) unsaved.value = {};
  }

  /** Reads what is set in the browser's own settings, which tell of no change. */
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
    isLoaded: computed(() => stored.isLoaded(reminderSettingsSlot)),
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
