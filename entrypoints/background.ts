import { defineBackground } from 'wxt/utils/define-background';
import { startReminders } from '@/lib/reminders/background';
import { keepSummaries } from '@/lib/storage/summary-repair';
import { startSync, syncBeforeReminder } from '@/lib/sync/background';

export default defineBackground(() => {
  keepSummaries();
  startSync();
  startReminders({ beforeReminder: syncBeforeReminder });
});
