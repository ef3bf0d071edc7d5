import { afterEach, describe, expect, test, vi } from 'vitest';
import { wantedAlarms } from '@/lib/reminders/alarms';
import {
  logAfterPlay,
  logAfterSettingsChange,
  logAfterSnooze,
  canSnooze,
  decideReminder,
  nextReminder,
} from '@/lib/reminders/due';
import { newReminderLog } from '@/lib/reminders/log';
import { DEFAULT_REMINDERS } from '@/lib/reminders/settings';

afterEach(() => void vi.unstubAllEnvs());

// A Sunday.
const at = (time, day = '2026-12-20') => new Date(`${day}T${time}`);
const ask = (now, { settings = {}, ...rest } = {}) =>
  decideReminder({
    now,
    log: newReminderLog(0),
    finished: false,
    streak: 3,
    hasFocus: false,
    settings: { ...DEFAULT_REMINDERS, ...settings },
    ...rest,
  });

/** Follows a day from `start`, waking only when told to, and lists what is shown. */
function follow(start, changes = {}) {
  const shown = [];
  for (let [now, log] = [+start, changes.log ?? newReminderLog(0)]; now;) {
    const decision = ask(new Date(now), { ...changes, log });
    if (decision.show) shown.push(`${new Date(now).toTimeString().slice(0, 5)} ${decision.show}`);
    [now, log] = [decision.nextAt, decision.log];
  }
  return shown;
}

const lastCall = (more = {}) => ({ settings: { lastCall: true, ...more } });

test.each([
  ['by default', '00:00', {}, ['19:00 reminder']],
  ['at a chosen time', '00:00', { settings: { time: '00:00' } }, ['00:00 reminder']],
  ['when switched off', '00:00', lastCall({ enabled: false }), []],
  ['on a day not chosen', '00:00', lastCall({ weekdays: [1, 2, 3, 4, 5, 6] }), []],
  ['once the daily is finished', '00:00', { ...lastCall(), finished: true }, []],
  ['after sleep', '23:59', {}, ['23:59 reminder']],
  ['with a last call', '00:00', lastCall(), ['19:00 reminder', '22:30 last-call']],
  ['with too short a streak for one', '00:00', { ...lastCall(), streak: 2 }, ['19:00 reminder']],
  ['after sleeping through both', '23:00', lastCall(), ['23:00 last-call']],
  ['on waking just before the last call', '22:20', lastCall(), ['22:20 last-call']],
  [
    'with a time after the last call',
    '00:00',
    lastCall({ time: '23:30' }),
    ['22:30 last-call', '23:30 reminder'],
  ],
  ['just after installing', '18:30', { log: newReminderLog(+at('18:30')) }, ['19:30 reminder']],
  ['after installing late', '23:10', { log: newReminderLog(+at('23:10')) }, []],
  [
    'after installing under a wrong clock',
    '12:00',
    { log: newReminderLog(+at('12:00', '2031-01-01')) },
    ['19:00 reminder'],
  ],
  ['while the game has focus', '00:00', { ...lastCall(), hasFocus: true }, []],
])('what comes %s', (_, start, changes, expected) => {
  expect(follow(at(start), changes)).toEqual(expected);
});

test('a reminder held back by focus comes an hour later, or at a newly chosen time', () => {
  const { log } = ask(at('19:00'), { hasFocus: true });
  expect(follow(at('19:01'), { log })).toEqual(['20:00 reminder']);
  const changes = { log: logAfterSettingsChange(log), settings: { time: '19:05' } };
  expect(follow(at('19:01'), changes)).toEqual(['19:05 reminder']);
});

describe('a snooze', () => {
  const snoozedAt = (time) => logAfterSnooze(ask(at('19:00')).log, at(time));

  test('brings the reminder back once, whatever is changed in Settings', () => {
    expect(follow(at('19:10'), { log: logAfterSettingsChange(snoozedAt('19:10')) })).toEqual([
      '20:10 reminder',
    ]);
  });

  test('holds back the last call', () => {
    expect(follow(at('22:00'), { ...lastCall(), log: snoozedAt('22:00') })).toEqual(['23:00 last-call']);
  });

  test('outlasts focus', () => {
    const { log } = ask(at('20:10'), { log: snoozedAt('19:10'), hasFocus: true });
    expect(follow(at('20:11'), { log })).toEqual(['21:10 reminder']);
  });

  test('does not cross midnight', () => {
    expect(canSnooze(at('22:59'))).toBe(true);
    expect(canSnooze(at('23:00'))).toBe(false);
    const log = snoozedAt('23:30');
    expect(follow(at('23:30'), { log })).toEqual([]);
    expect(follow(at('00:00', '2026-12-21'), { log, settings: { time: '00:10' } })).toEqual([
      '00:10 reminder',
    ]);
    expect(logAfterSnooze(log, at('00:01', '2026-12-21'))).toBe(log);
  });
});

test('five ignored days pause reminders until the player plays', () => {
  let log = newReminderLog(0);
  for (const date of [11, 12, 13, 14]) log = ask(at('19:00', `2026-12-${date}`), { log }).log;
  expect(follow(at('00:00', '2026-12-15'), { ...lastCall(), log })).toHaveLength(2);
  log = ask(at('19:00', '2026-12-15'), { log }).log;
  expect(follow(at('00:00'), { ...lastCall(), log })).toEqual([]);
  expect(follow(at('00:00'), { log: logAfterPlay(log) })).toEqual(['19:00 reminder']);
});

test.each([
  ['Europe/Berlin', '2027-03-28', '02:30', '03:30'],
  ['Europe/Berlin', '2027-10-31', '02:30', '02:30'],
  ['America/Santiago', '2026-09-06', '00:15', '01:15'],
  ['America/Santiago', '2026-04-04', '23:30', '23:30'],
  ['America/Nuuk', '2027-03-27', '23:30', '22:59'],
])('in %s on %s, where the clocks change, %s fires once, at %s', (zone, day, time, expected) => {
  vi.stubEnv('TZ', zone);
  const shown = [];
  let log = newReminderLog(0);
  for (let now = +at('00:00', day); new Date(now).getDate() === Number(day.slice(8)); now += 60_000) {
    const decision = ask(new Date(now), { log, settings: { time } });
    if (decision.show) shown.push(new Date(now).toTimeString().slice(0, 5));
    log = decision.log;
  }
  expect(shown).toEqual([expected]);
});

test('an idle day has five wakes', () => {
  const wakes = [];
  let log = newReminderLog(0);
  for (let now = at('00:00'); now.getDate() === 20;) {
    const decision = ask(now, { log });
    wakes.push(now.getHours());
    log = decision.log;
    now = new Date(Math.min(...wantedAlarms(now, decision.nextAt).values()));
  }
  expect(wakes).toEqual([0, 6, 12, 18, 19]);
});

test.each([
  ['before its time', '12:00', {}, at('19:00'), false],
  ['at its time, since the page has focus', '19:00', {}, at('20:00'), true],
  ['just after installing', '18:45', { log: newReminderLog(+at('18:30')) }, at('19:30'), true],
  ['when the wait would pass midnight', '23:30', {}, at('19:00', '2026-12-21'), false],
  ['once all is played', '12:00', { finished: true }, at('19:00', '2026-12-21'), false],
  [
    'on Sundays only',
    '12:00',
    { finished: true, settings: { weekdays: [0] } },
    at('19:00', '2026-12-27'),
    false,
  ],
  ['when switched off', '12:00', { settings: { enabled: false } }, undefined, false],
])('the next reminder is foretold %s', (_, time, { settings, ...changes }, expected, isDelayed) => {
  const context = {
    now: at(time),
    log: newReminderLog(0),
    finished: false,
    streak: 3,
    hasFocus: true,
    ...changes,
  };
  expect(nextReminder({ ...context, settings: { ...DEFAULT_REMINDERS, ...settings } })).toEqual(
    expected && { at: +expected, isDelayed },
  );
});
