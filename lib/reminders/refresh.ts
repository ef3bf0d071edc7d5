import { browser } from 'wxt/browser';
import type { DailyToday } from '../stats/today';
import { readSettings } from '../storage/settle-language';
import { dailyItem } from '../storage/history/items';
import { read } from '../storage/transaction';
import { loadText } from '../text/catalogue';
import { setAlarms } from './alarms';
import { canSnooze, decideReminder, stakesOf, type ReminderDecision, type ReminderContext } from './due';
import { gameHasFocus } from './focus';
import { updateReminderLog } from './log';
import { areNotificationsBlocked, REMINDER_ID, showReminder } from './notifications';
import { rotateDailyWord } from './rotation';
import { DEFAULT_REMINDERS, reminderSettingsItem } from './settings';
import { readToday, type Today } from './today';
import { showOnToolbar } from './toolbar';
import { reminderWording } from './wording';

interface Outcome extends Partial<ReminderDecision> {
  now: Date;
  today: Today;
}

const dueGameOf = ({ track, datesLeft }: DailyToday): string =>
  dailyItem({ ...track, date: datesLeft[0] }).key;

/**
 * Updates the daily word, the alarms and the toolbar, and decides whether a notification is due. It logs that
 * notification as shown only if `mayShow` is true. The caller shows it.
 */
async function updateAll(mayShow: boolean): Promise<Outcome> {
  const { language, interfaceLanguage } = await readSettings();
  await loadText(navigator.languages, interfaceLanguage ?? undefined);
  const now = new Date();
  const [today, settings = DEFAULT_REMINDERS, hasFocus, isBlocked] = await Promise.all([
    readToday(language, now),
    read(reminderSettingsItem),
    gameHasFocus(),
    areNotificationsBlocked(),
  ]);
  // While the browser blocks notifications we send none, so that they are not counted as ignored.
  const enabled = settings.enabled && !isBlocked;
  const situation: Omit<ReminderContext, 'log'> = {
    now,
    hasFocus,
    settings: { ...settings, enabled },
    ...stakesOf(today.regularLeft),
  };
  await rotateDailyWord(today);

  let decision: Partial<ReminderDecision> = {};
  const log = await updateReminderLog((stored) => {
    const due = decideReminder({ ...situation, log: stored });
    decision = due;
    if (!due.show) return due.log;
    return mayShow ? { ...due.log, shownFor: dueGameOf(today.featured) } : stored;
  });

  // We sync before showing a reminder. If the browser stops the worker meanwhile, this alarm starts it again.
  const isPending = decision.show && !mayShow;
  await setAlarms(now, isPending ? now.getTime() + 60_000 : decision.nextAt);
  const isStillTrue = today.left.some((daily) => !log?.shownFor || dueGameOf(daily) === log.shownFor);
  if (!isStillTrue || !enabled || log?.shownOn !== today.day) await browser.notifications.clear(REMINDER_ID);
  await showOnToolbar(today, settings.badge);
  return { ...decision, now, today };
}

async function run(beforeReminder: () => Promise<void>): Promise<void> {
  if (!(await updateAll(false)).show) return;
  await beforeReminder();
  const { show, now, today } = await updateAll(true);
  if (show) await showReminder(reminderWording(show, today), canSnooze(now));
}

/**
 * Updates the daily word, the alarms and the toolbar, and shows a reminder if one is due. Every background event
 * calls this. A lock runs the calls one at a time, so that two events never show the same reminder.
 */
export async function refreshReminders(beforeReminder: () => Promise<void>): Promise<void> {
  await navigator.locks.request('wordish-reminders', () =>
    run(beforeReminder).catch(async (error: unknown) => {
      console.error(error);
      // We still set the alarms, or nothing would wake the background at midnight until the browser restarts.
      await setAlarms(new Date());
    }),
  );
}
