import { defineBackground } from 'wxt/utils/define-background';
import { startReminders } from '@/lib/reminders/background';
import { startSync, syncBeforeReminder } from '@/lib/sync/background';

export default defineBackground(() => {
  startSync();
  startReminders({ beforeReminder: syncBeforeReminder });
});
