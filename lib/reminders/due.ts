import { addDays, dayOf, nextMidnight, startOfDay, weekdayOf, type Day } from '../game/calendar';
import type { DailyToday } from '../stats/today';
import type { ReminderLog } from './log';
import type { ReminderSettings } from './settings';

/** The last call is an optional second notification, late in the evening. */
export const LAST_CALL_TIME = '22:30';
/** The shortest streak that gets a last call. */
export const LAST_CALL_STREAK = 3;
/** Reminders pause after the player has ignored them on this many days. */
export const IGNORED_DAYS_LIMIT = 5;

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
// If the reminder and the last call are due within this time of each other, only one notification is shown.
const MERGE_WITHIN = 15 * MINUTE;
const DAYS_KEPT = 7;

/** Everything that decides whether a notification is due. */
export interface ReminderContext {
  now: Date;
  settings: ReminderSettings;
  log: ReminderLog;
  /** True if none of the player's regular dailies is left to play today. */
  finished: boolean;
  /** The longest streak among the regular dailies that are left. */
  streak: number;
  /** True if a Wordish page has focus, in which case a notification would only interrupt. */
  hasFocus: boolean;
}

/** Sums up the regular dailies that are left to play, for a `ReminderContext`. */
export const stakesOf = (left: DailyToday[]): Pick<ReminderContext, 'finished' | 'streak'> => ({
  finished: left.length === 0,
  streak: Math.max(0, ...left.map(({ currentStreak }) => currentStreak)),
});

export type NotificationKind = 'reminder' | 'last-call';

export interface ReminderDecision {
  /** The notification to show now, if any. */
  show?: NotificationKind;
  /** The caller must store this log before showing anything. It is the same object if nothing changed. */
  log: ReminderLog;
  /** When to call `decideReminder` again, in milliseconds since 1970. It is undefined if nothing is due before midnight. */
  nextAt?: number;
}

/**
 * Turns a time such as `19:00` into a timestamp on today's local clock. If daylight saving repeats that time, `Date`
 * takes the first. If it skips that time, we get a time after the gap, but never later than 23:59.
 */
function todayAt(now: Date, time: string): number {
  const at = new Date(now).setHours(Number(time.slice(0, 2)), Number(time.slice(3)), 0, 0);
  return Math.min(at, nextMidnight(now).getTime() - MINUTE);
}

/** Tells whether reminders are paused because too many were ignored. Today's is not ignored until the day is over. */
export function isPaused(log: ReminderLog, today: Day): boolean {
  return log.ignoredOn.filter((day) => day !== today).length >= IGNORED_DAYS_LIMIT;
}

/** A snooze lasts an hour, so it is offered only while the reminder would come back before midnight. */
export function canSnooze(now: Date): boolean {
  return now.getTime() + HOUR < nextMidnight(now).getTime();
}

/** Updates the log after the player has played or clicked a notification, which ends any pause. */
export function logAfterPlay(log: ReminderLog): ReminderLog {
  return log.ignoredOn.length > 0 ? { ...log, ignoredOn: [] } : log;
}

/** Updates the log so that today's notification comes again in an hour. */
export function logAfterSnooze(log: ReminderLog, now: Date): ReminderLog {
  const day = dayOf(now);
  if (log.shownOn !== day) return log;
  return { ...logAfterPlay(log), hold: { day, until: now.getTime() + HOUR, snoozed: true } };
}

/**
 * Cancels the hour's delay of a reminder that fell due while the game had focus. A half-typed time can be in the
 * past and start that delay, which must not postpone the time that the player finally sets.
 */
export function logAfterSettingsChange(log: ReminderLog): ReminderLog {
  return log.hold && !log.hold.snoozed ? { ...log, hold: undefined } : log;
}

const including = (days: Day[], day: Day): Day[] =>
  days.includes(day) ? days : [...days, day].slice(-DAYS_KEPT);

/**
 * Returns when each notification is due today, or Infinity if it is not. `first` is the earliest time at which one
 * may be shown, allowing for delays.
 */
function dueTimes({
  now,
  settings,
  log,
  finished,
  streak,
}: ReminderContext): Record<NotificationKind | 'first', number> {
  const today = dayOf(now);
  if (
    !settings.enabled ||
    !settings.weekdays.includes(weekdayOf(today)) ||
    finished ||
    isPaused(log, today)
  ) {
    return { reminder: Infinity, 'last-call': Infinity, first: Infinity };
  }
  const reminder = log.remindedOn.includes(today) ? Infinity : todayAt(now, settings.time);
  const callsLast = settings.lastCall && streak >= LAST_CALL_STREAK && !log.lastCalledOn.includes(today);
  const lastCall = callsLast ? todayAt(now, LAST_CALL_TIME) : Infinity;

  const hold = log.hold?.day === today ? log.hold : undefined;
  // Nothing is shown in the first hour after installing. An install time far in the future comes from a wrong clock,
  // and is ignored so that it does not silence reminders until then.
  const quietUntil = log.installedAt - HOUR > now.getTime() ? 0 : log.installedAt + HOUR;
  const earliest = Math.min(reminder, lastCall, hold?.snoozed ? hold.until : Infinity);
  return { reminder, 'last-call': lastCall, first: Math.max(earliest, hold?.until ?? 0, quietUntil) };
}

/**
 * Decides whether to show a notification now. It is a pure function, and the log that it returns prevents a repeat,
 * so it is safe to call at any time.
 */
export function decideReminder(situation: ReminderContext): ReminderDecision {
  const { now, log, hasFocus } = situation;
  const today = dayOf(now);
  const times = dueTimes(situation);
  if (times.first > now.getTime()) {
    return { log, nextAt: times.first < nextMidnight(now).getTime() ? times.first : undefined };
  }
  if (hasFocus) {
    const snoozed = log.hold?.day === today && log.hold.snoozed;
    return decideReminder({
      ...situation,
      log: { ...log, hold: { day: today, until: now.getTime() + HOUR, snoozed } },
    });
  }

  const covers = (kind: NotificationKind): boolean => times[kind] <= now.getTime() + MERGE_WITHIN;
  const shown: ReminderLog = {
    ...log,
    remindedOn: covers('reminder') ? including(log.remindedOn, today) : log.remindedOn,
    lastCalledOn: covers('last-call') ? including(log.lastCalledOn, today) : log.lastCalledOn,
    ignoredOn: including(log.ignoredOn, today),
    shownOn: today,
    hold: undefined,
  };
  return {
    ...decideReminder({ ...situation, log: shown }),
    show: covers('last-call') ? 'last-call' : 'reminder',
  };
}

export interface NextReminder {
  /** In milliseconds since 1970. */
  at: number;
  /** True if it comes later than the time that is set, because of a snooze, focus or a recent install. */
  isDelayed: boolean;
}

/** Predicts the next notification, if the player plays nothing until then. It is undefined if none will come. */
export function nextReminder(context: ReminderContext): NextReminder | undefined {
  const { show, log, nextAt } = decideReminder(context);
  if (show) return { at: context.now.getTime(), isDelayed: false };
  const laterDays = Array.from({ length: 7 }, (_, index) => ({
    now: startOfDay(addDays(dayOf(context.now), index + 1)),
    finished: false,
  }));
  for (const day of nextAt ? [{ now: context.now }] : laterDays) {
    const { first, reminder, 'last-call': lastCall } = dueTimes({ ...context, log, ...day });
    if (first < nextMidnight(day.now).getTime())
      return { at: first, isDelayed: first !== Math.min(reminder, lastCall) };
  }
  return undefined;
}
