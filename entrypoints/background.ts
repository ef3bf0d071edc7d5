import { defineBackground } from 'wxt/utils/define-background';
import { startReminders } from '@/lib/reminders/background';
import { keepFirstLanguage } from '@/lib/storage/settle-language';
import { keepSummary } from '@/lib/storage/history/summary-repair';
import { keepMeaning } from '@/lib/storage/page/keep-meaning';
import { startSync, syncBeforeReminder } from '@/lib/sync/background';

export default defineBackground(() => {
  keepFirstLanguage();
  keepSummary();
  keepMeaning();
  startSync();
  startReminders({ beforeReminder: syncBeforeReminder });
});
