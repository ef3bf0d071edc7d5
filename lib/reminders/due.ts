import { dayOf, nextMidnight, weekdayOf, type Day } from '../game/calendar';
import type { ReminderLog } from './log';
import type { ReminderSettings } from './settings';

export const LAST_CALL_TIME = '22:30';
export const LAST_CALL_STREAK = 3;
export const IGNORED_DAYS_LIMIT = 5;

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
// A notification also stands for any other that would follow it this closely.
const MERGE_WITHIN = 15 * MINUTE;
const DAYS_KEPT = 7;

export interface Situation {
  now: Date;
  settings: ReminderSettings;
  log: ReminderLog;
  /** Whether all of the player's dailies are over. */
  finished: boolean;
  /** The longest that is at stake. */
  streak: number;
  hasFocus: boolean;
}

export type Kind = 'reminder' | 'last-call';

export interface Decision {
  show?: Kind;
  /** To be stored before anything is shown. It is the same object if nothing changed. */
  log: ReminderLog;
  /** When to decide again, if that is before midnight. */
  nextAt?: number;
}

/**
 * A time of today's local clock. Of one that daylight saving repeats, Date takes the first; one that it
 * skips comes after the gap, or in the day's last minute where the gap ends the day.
 */
function todayAt(now: Date, time: string): number {
  const at = new Date(now).setHours(Number(time.slice(0, 2)), Number(time.slice(3)), 0, 0);
  return Math.min(at, nextMidnight(now).getTime() - MINUTE);
}

/** Today does not count: it is not ignored until it is over. */
export function isPaused(log: ReminderLog, today: Day): boolean {
  return log.ignoredOn.filter((day) => day !== today).length >= IGNORED_DAYS_LIMIT;
}

export function canSnooze(now: Date): boolean {
  return now.getTime() + HOUR < nextMidnight(now).getTime();
}

export function afterPlay(log: ReminderLog): ReminderLog {
  return log.ignoredOn.length > 0 ? { ...log, ignoredOn: [] } : log;
}

export function afterSnooze(log: ReminderLog, now: Date): ReminderLog {
  const day = dayOf(now);
  if (log.shownOn !== day) return log;
  return { ...afterPlay(log), hold: { day, until: now.getTime() + HOUR, snoozed: true } };
}

/** A time being typed passes through times that are due, and their wait must not delay the final one. */
export function afterSettingsChange(log: ReminderLog): ReminderLog {
  return log.hold && !log.hold.snoozed ? { ...log, hold: undefined } : log;
}

const including = (days: Day[], day: Day): Day[] =>
  days.includes(day) ? days : [...days, day].slice(-DAYS_KEPT);

/** The time of each notification that today still owes, or Infinity. */
function owed({ now, settings, log, finished, streak }: Situation): Record<Kind | 'first', number> {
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
  // An install far in the future was stamped by a wrong clock, and must not silence the days until then.
  const settledAt = log.installedAt - HOUR > now.getTime() ? 0 : log.installedAt + HOUR;
  const earliest = Math.min(reminder, lastCall, hold?.snoozed ? hold.until : Infinity);
  return { reminder, 'last-call': lastCall, first: Math.max(earliest, hold?.until ?? 0, settledAt) };
}

/** What is due. It goes by the clock and the log alone, so it may be asked at any time, however often. */
export function decide(situation: Situation): Decision {
  const { now, log, hasFocus } = situation;
  const today = dayOf(now);
  const times = owed(situation);
  if (times.first > now.getTime()) {
    return { log, nextAt: times.first < nextMidnight(now).getTime() ? times.first : undefined };
  }
  if (hasFocus) {
    const snoozed = log.hold?.day === today && log.hold.snoozed;
    return decide({
      ...situation,
      log: { ...log, hold: { day: today, until: now.getTime() + HOUR, snoozed } },
    });
  }

  const covers = (kind: Kind): boolean => times[kind] <= now.getTime() + MERGE_WITHIN;
  const shown: ReminderLog = {
    ...log,
    remindedOn: covers('reminder') ? including(log.remindedOn, today) : log.remindedOn,
    lastCalledOn: covers('last-call') ? including(log.lastCalledOn, today) : log.lastCalledOn,
    ignoredOn: including(log.ignoredOn, today),
    shownOn: today,
    hold: undefined,
  };
  return { ...decide({ ...situation, log: shown }), show: covers('last-call') ? 'last-call' : 'reminder' };
}
