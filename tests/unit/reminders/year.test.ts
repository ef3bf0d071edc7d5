import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { dayOf } from '@/lib/game/calendar';
import { wantedAlarms } from '@/lib/reminders/alarms';
import { logAfterPlay, logAfterSnooze, decideReminder } from '@/lib/reminders/due';
import { reminderLogItem, newReminderLog } from '@/lib/reminders/log';
import { decode, encode } from '@/lib/storage/transaction';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const START = Date.parse('2026-01-01T00:00Z');
const END = START + 365 * DAY;

afterEach(() => void vi.unstubAllEnvs());

const zone = fc.constantFrom(
  'UTC',
  'Europe/Berlin',
  'America/New_York',
  'America/Santiago',
  'America/Nuuk',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
);
const minutes = (most) => fc.noBias(fc.integer({ min: 1, max: most })).map((count) => count * MINUTE);
const event = (type, weight, more = {}) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), after: minutes(1500), ...more }),
});
const events = fc.array(
  fc.oneof(
    event('sleep', 5, { length: minutes(1200) }),
    event('restart', 3, { length: minutes(3000) }),
    event('travel', 1, { zone }),
    event('finish', 2),
    event('focus', 2, { length: minutes(240) }),
    event('snooze', 4),
  ),
  { minLength: 600, maxLength: 600 },
);
const settings = fc.record({
  enabled: fc.constant(true),
  badge: fc.constant(true),
  time: fc.constantFrom('00:00', '00:30', '02:15', '08:00', '19:00', '22:20', '22:30', '23:30'),
  weekdays: fc.oneof(
    fc.constant([0, 1, 2, 3, 4, 5, 6]),
    fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 3 }),
  ),
  lastCall: fc.boolean(),
});

/** A browser and its player. It keeps its own account of the year, to check each decision against. */
class Year {
  now = START;
  focusUntil = 0;
  alarms = [];
  stored = encode(reminderLogItem.format, newReminderLog(START));
  days = new Map();
  ignored = new Set();
  hold = { day: '', until: 0 };

  constructor(
    readonly settings,
    readonly seen,
  ) {}

  get day() {
    const name = dayOf(new Date(this.now));
    if (!this.days.has(name))
      this.days.set(name, { name, streak: this.days.size % 6, kinds: [], snoozes: 0 });
    return this.days.get(name);
  }

  // As in the worker, nothing but the stored log lasts from one wake to the next.
  changeLog(change) {
    this.stored = encode(reminderLogItem.format, change(decode(reminderLogItem.format, this.stored).value));
  }

  wake() {
    const [now, { finished = false, streak }] = [new Date(this.now), this.day];
    const hasFocus = this.now < this.focusUntil;
    this.changeLog((log) => {
      const decision = decideReminder({ now, log, finished, streak, hasFocus, settings: this.settings });
      this.check(now, decision.show, hasFocus);
      if (decision.log.hold) this.hold = decision.log.hold;
      this.alarms = [...wantedAlarms(now, decision.nextAt).values()];
      return decision.log;
    });
    if (this.alarms.some((when) => when <= this.now)) this.fail('an alarm that would ring for ever');
  }

  fail(fault) {
    throw new Error(`${new Date(this.now)}: ${fault}`);
  }

  check(now, show, hasFocus) {
    const { day, settings } = this;
    const isPaused = [...this.ignored].filter((name) => name !== day.name).length >= 5;
    const isHeld = this.hold.day === day.name && this.now < this.hold.until;
    const mayShow =
      !day.finished &&
      !hasFocus &&
      !isPaused &&
      this.now >= START + HOUR &&
      settings.weekdays.includes(now.getDay());
    const endsDay = dayOf(new Date(this.now + MINUTE)) !== day.name;
    const isPast = (time) => endsDay || now.toTimeString().slice(0, 5) >= time;
    const callsLast = settings.lastCall && day.streak >= 3;
    this.seen.paused += isPaused;

    if (!show) {
      // A skipped time is due up to an hour late, when the clock has caught up with it.
      const skips = new Date(this.now - HOUR).getTimezoneOffset() > now.getTimezoneOffset();
      const owes =
        (day.kinds.length === 0 && isPast(settings.time)) ||
        (callsLast && !day.kinds.includes('last-call') && isPast('22:30'));
      if (mayShow && owes && !isHeld && !skips) this.fail('a reminder was owed');
      if (isHeld && this.hold.until > this.now + HOUR) this.fail('held back for over an hour');
      return;
    }
    if (!mayShow || isHeld) this.fail('a reminder was not allowed');
    if (show === 'last-call' && (!callsLast || day.kinds.includes(show))) this.fail('a last call too many');
    if (day.snoozes === 0 && !isPast(settings.time) && !(callsLast && isPast('22:30')))
      this.fail('too early');
    day.kinds.push(show);
    if (day.kinds.filter((kind) => kind === 'reminder').length > 1 + day.snoozes) this.fail('a repeat');
    this.ignored.add(day.name);
    this.onScreen = day.name;
    this.seen[show] += 1;
  }

  runUntil(end) {
    for (let next; (next = Math.min(...this.alarms)) <= end;) {
      this.now = Math.max(this.now, next);
      this.wake();
      // Between two alarms, nothing may fall due.
      const before = Math.min(end, ...this.alarms) - MINUTE;
      if (before > this.now && this.now >= this.focusUntil) {
        this.now = before;
        this.check(new Date(before), undefined, false);
      }
    }
    this.now = end;
  }

  live({ type, after, length, zone }) {
    this.runUntil(this.now + after);
    if (type === 'sleep' || type === 'restart') this.now += length;
    if (type === 'restart') this.alarms = [this.now];
    if (type === 'travel') vi.stubEnv('TZ', zone);
    if (type === 'focus') this.focusUntil = this.now + length;
    if (type === 'finish') {
      this.day.finished = true;
      this.answer(logAfterPlay);
    }
    if (type === 'snooze' && this.onScreen === this.day.name) {
      this.day.snoozes += 1;
      this.seen.snoozed += 1;
      this.answer((log) => logAfterSnooze(log, new Date(this.now)));
    }
  }

  answer(change) {
    this.onScreen = undefined;
    this.ignored.clear();
    this.changeLog(change);
    this.wake();
  }
}

test('over a year of sleeps, restarts and travel, what is owed comes once and nothing else comes', () => {
  const seen = { reminder: 0, 'last-call': 0, snoozed: 0, paused: 0 };
  return fc.assert(
    fc.property(zone, settings, events, (home, chosen, life) => {
      vi.stubEnv('TZ', home);
      const year = new Year(chosen, seen);
      year.wake();
      for (const happening of life) if (year.now < END) year.live(happening);
      year.runUntil(Math.max(END, year.now));
    }),
    { numRuns: 25, endOnFailure: true },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(50);
});
