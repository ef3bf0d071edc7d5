import { expect, test } from 'vitest';
import { answerOn, missesFor, openPage, TODAY } from './support';

const labelOf = (player) => () => player.text('[data-action=daily]');

test('the first key after sleep goes to the new word, even if no timer has fired', async () => {
  const player = await openPage();
  await player.setNow('2026-12-23T08:00:00Z');
  await player.guess(answerOn('2026-12-23'));
  expect(labelOf(player)()).toBe('Daily #357');
  expect(player.marks()).toEqual(['GGGGG']);
});

test('a game under way stays and counts for its own date, and a new page offers to finish it', async () => {
  const [miss, secondMiss] = missesFor(answerOn(TODAY));
  const early = await openPage();
  await early.guess(miss);
  await early.wakeAt('2026-12-21T00:05:00Z');
  await early.guess(secondMiss);
  expect(labelOf(early)()).toBe('Daily #354');
  expect(early.rows()).toEqual([miss, secondMiss]);

  const late = await early.reopen('popup');
  expect(labelOf(late)()).toBe('Daily #355');
  expect(late.rows()).toEqual([]);
  await late.clickText('Finish it');
  await expect.poll(late.rows).toEqual([miss, secondMiss]);
  await late.guess(answerOn(TODAY));
  await late.act('next');
  await late.guess(answerOn('2026-12-21'));
  expect(await late.figures()).toEqual([2, 100, 2, 2]);
});

test('three wins make a streak of 3, four skipped days 0, and the next win 1 with a max of 3', async () => {
  const player = await openPage();
  const streaksOn = async (day, wins = true) => {
    await player.wakeAt(`${day}T12:00:00Z`);
    if (wins) await player.guess(answerOn(day));
    return (await player.figures()).slice(2);
  };
  await streaksOn('2026-12-30');
  await streaksOn('2026-12-31');
  expect(await streaksOn('2027-01-01')).toEqual([3, 3]);
  expect(await streaksOn('2027-01-05', false)).toEqual([3, 3]);
  expect(await streaksOn('2027-01-06', false)).toEqual([0, 3]);
  expect(await streaksOn('2027-01-06')).toEqual([1, 3]);
});

test.each([
  [
    'a 23-hour day',
    'Europe/London',
    '2027-03-28',
    452,
    '2027-03-28T00:00:00Z',
    '2027-03-28T23:00:00Z',
    '23 h 0',
  ],
  [
    'a 25-hour day',
    'America/New_York',
    '2026-11-01',
    305,
    '2026-11-01T04:00:00Z',
    '2026-11-02T05:00:00Z',
    '25 h 0',
  ],
  [
    'UTC+14',
    'Pacific/Kiritimati',
    '2026-12-21',
    355,
    '2026-12-20T10:00:00Z',
    '2026-12-21T10:00:00Z',
    '24 h 0',
  ],
  [
    'UTC−11',
    'Pacific/Pago_Pago',
    '2026-12-19',
    353,
    '2026-12-19T11:00:00Z',
    '2026-12-20T11:00:00Z',
    '24 h 0',
  ],
])('%s has one word from midnight to midnight', async (_, timeZone, day, number, start, end, countdown) => {
  const player = await openPage({ timeZone, now: start });
  await player.guess(answerOn(day));
  await player.wakeAt(start);
  await expect.poll(() => player.text()).toContain(`next word in ${countdown} min`);
  await player.wakeAt(new Date(Date.parse(end) - 120_000).toISOString());
  expect(labelOf(player)()).toBe(`Daily #${number}`);
  expect(player.marks()).toEqual(['GGGGG']);
  await player.wakeAt(end);
  await expect.poll(labelOf(player)).toBe(`Daily #${number + 1}`);
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
});

test('a date that goes backwards shows that day’s board, and counts nothing twice', async () => {
  const player = await openPage();
  await player.guess(answerOn(TODAY));
  await player.wakeAt('2026-12-21T01:00:00Z');
  await player.guess(answerOn('2026-12-21'));
  await player.wakeAt(`${TODAY}T15:00:00Z`);
  await expect.poll(player.rows).toEqual([answerOn(TODAY)]);
  expect(await player.figures()).toEqual([2, 100, 2, 2]);

  await player.wakeAt('2025-06-01T12:00:00Z');
  await player.guess(answerOn('2025-06-01'));
  expect(labelOf(player)()).toBe('Daily');
  expect(player.marks()).toEqual(['GGGGG']);
});
