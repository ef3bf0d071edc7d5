import { browser, type Browser } from 'wxt/browser';
import { dayOf, nextMidnight } from '../game/calendar';

const PREFIX = 'reminders:';
const MINUTE = 60_000;

// The browser fires no event when the time zone changes, and Firefox's alarms can stop counting while the computer
// sleeps. The background wakes at these hours so that it notices either problem even with no page open.
const CHECK_HOURS = [6, 12, 18];

/** The message by which a page asks the background to update the alarms, the toolbar and the reminder. */
export const REFRESH_MESSAGE = 'reminders:catch-up';

export const isOurAlarm = ({ name }: Browser.alarms.Alarm): boolean => name.startsWith(PREFIX);

// The name includes the date because two time zones that are 24 hours apart have midnight at the same instant, so
// the time alone would not show that the alarm was set for another date.
const midnightName = (now: Date): string => `${PREFIX}end-of-${dayOf(now)}`;

/** Returns the alarms that should exist now, by name: midnight, the next periodic check and the next reminder. */
export function wantedAlarms(now: Date, reminderAt?: number): Map<string, number> {
  const alarms = new Map([[midnightName(now), nextMidnight(now).getTime()]]);
  const checkHour = CHECK_HOURS.find((hour) => hour > now.getHours());
  if (checkHour) alarms.set(`${PREFIX}check`, new Date(now).setHours(checkHour, 0, 0, 0));
  if (reminderAt) alarms.set(`${PREFIX}due`, reminderAt);
  return alarms;
}

/**
 * Sets the wanted alarms and clears our others. Each fires once, because a repeating alarm would drift whenever the
 * computer sleeps or daylight saving changes the clock.
 */
export async function setAlarms(now: Date, reminderAt?: number): Promise<void> {
  const wanted = wantedAlarms(now, reminderAt);
  const existing = (await browser.alarms.getAll()).filter(isOurAlarm);
  // We also recreate an alarm that looks right, because its timer may have stopped while the computer slept.
  for (const [name, when] of wanted) await browser.alarms.create(name, { when });
  for (const { name } of existing) if (!wanted.has(name)) await browser.alarms.clear(name);
}

/** Tells whether the alarms were lost, are overdue, or were set for another date or time zone. */
export async function areAlarmsStale(now: Date): Promise<boolean> {
  const alarms = (await browser.alarms.getAll()).filter(isOurAlarm);
  const midnight = alarms.find(({ name }) => name === midnightName(now));
  return (
    !midnight ||
    Math.abs(midnight.scheduledTime - nextMidnight(now).getTime()) > MINUTE ||
    alarms.some(({ scheduledTime }) => scheduledTime < now.getTime() - MINUTE)
  );
}
