import * as v from 'valibot';
import type { Day } from '../game/calendar';
import { daySchema } from '../storage/schemas';
import { transact, type StorageItem } from '../storage/transaction';

/**
 * A stored record of the notifications shown. The background can be stopped at any time and loses its memory, so
 * only this prevents a repeat.
 */
export interface ReminderLog {
  /** When the extension first ran, in milliseconds since 1970. */
  installedAt: number;
  /** The last few days with a reminder, newest last. One is not enough, because travel can repeat a date. */
  remindedOn: Day[];
  /** The last few days with a last call, newest last. */
  lastCalledOn: Day[];
  /** The days of the notifications shown since the player last played or answered one. */
  ignoredOn: Day[];
  /** The day of the latest notification. */
  shownOn?: Day;
  /** The storage key of the game that the latest notification named. Finishing that game removes the notification. */
  shownFor?: string;
  /** Delays notifications on `day` until the time `until`, after a snooze or because the game had focus. */
  hold?: { day: Day; until: number; snoozed: boolean };
}

export const reminderLogItem: StorageItem<ReminderLog> = {
  key: 'reminder-log',
  format: {
    version: 1,
    schema: v.looseObject({
      installedAt: v.number(),
      remindedOn: v.array(daySchema),
      lastCalledOn: v.array(daySchema),
      ignoredOn: v.array(daySchema),
      shownOn: v.optional(daySchema),
      shownFor: v.optional(v.string()),
      hold: v.optional(v.looseObject({ day: daySchema, until: v.number(), snoozed: v.boolean() })),
    }),
  },
};

export function newReminderLog(installedAt: number): ReminderLog {
  return { installedAt, remindedOn: [], lastCalledOn: [], ignoredOn: [] };
}

/**
 * Applies a change to the stored log and returns the result, or undefined if a newer version wrote the log. The
 * first call records the install time, because `onInstalled` fires on every launch in some set-ups.
 */
export function updateReminderLog(
  change: (log: ReminderLog) => ReminderLog = (log) => log,
): Promise<ReminderLog | undefined> {
  return transact(async (storage) => {
    const before = await storage.get(reminderLogItem);
    if (!storage.canWrite(reminderLogItem)) return undefined;
    const after = change(before ?? newReminderLog(Date.now()));
    if (after !== before) storage.set(reminderLogItem, after);
    return after;
  });
}
