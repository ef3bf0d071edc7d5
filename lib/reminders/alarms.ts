import { browser, type Browser } from 'wxt/browser';
import { dayOf, nextMidnight } from '../game/calendar';

const PREFIX = 'reminders:';
const MINUTE = 60_000;

// No event tells of a new time zone, and Firefox's alarms can stand still during sleep. These limit how
// long either goes unnoticed with no page open.
const CHECK_HOURS = [6, 12, 18];

export const CATCH_UP = 'reminders:catch-up';

export const isOurAlarm = ({ name }: Browser.alarms.Alarm): boolean => name.startsWith(PREFIX);

// Named for its day, since zones 24 hours apart share their midnights.
const midnightName = (now: Date): string => `${PREFIX}end-of-${dayOf(now)}`;

export function wantedAlarms(now: Date, reminderAt?: number): Map<string, number> {
  const alarms = new Map([[midnightName(now), nextMidnight(now).getTime()]]);
  const checkHour = CHECK_HOURS.find((hour) => hour > now.getHours());
  if (checkHour) alarms.set(`${PREFIX}check`, new Date(now).setHours(checkHour, 0, 0, 0));
  if (reminderAt) alarms.set(`${PREFIX}due`, reminderAt);
  return alarms;
}

/** None repeats: a period would drift with each sleep and each change of the clocks. */
export async function setAlarms(now: Date, reminderAt?: number): Promise<void> {
  const wanted = wantedAlarms(now, reminderAt);
  const existing = (await browser.alarms.getAll()).filter(isOurAlarm);
  // An alarm that looks right is set again too, which restarts a timer that stood still.
  for (const [name, when] of wanted) await browser.alarms.create(name, { when });
  for (const { name } of existing) if (!wanted.has(name)) await browser.alarms.clear(name);
}

/** Whether the alarms were lost, are late, or were set for another date or zone. */
export async function areAlarmsStale(now: Date): Promise<boolean> {
  const alarms = (await browser.alarms.getAll()).filter(isOurAlarm);
  const midnight = alarms.find(({ name }) => name === midnightName(now));
  return (
    !midnight ||
    Math.abs(midnight.scheduledTime - nextMidnight(now).getTime()) > MINUTE ||
    alarms.some(({ scheduledTime }) => scheduledTime < now.getTime() - MINUTE)
  );
}
