import { expect, test } from 'vitest';
import { puzzleNumber } from '@/lib/game/schedule';
import { answerOn, launch, missesFor, TODAY } from './support';

const labelOf = (player) => () => player.text('[data-action=daily]');
const labelOn = (day) => `Daily #${puzzleNumber(day)}`;

async function sleepUntil(session, now, ...players) {
  await session.setNow(now);
  for (const { page } of players)
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}

test('the page’s own timer moves a finished board to the new word at midnight', async () => {
  const session = await launch();
  const player = await session.openNewTab();
  await player.guess(answerOn(TODAY));
  await sleepUntil(session, `${TODAY}T23:59:58Z`, player);
  await expect.poll(labelOf(player)).toBe('Daily #355');
  await player.guess(answerOn('2026-12-21'));
  expect([await player.marks(), await player.figures()]).toEqual([['GGGGG'], [2, 100, 2, 2]]);
});

test('the first key after sleep goes to the new word, even if no timer has fired', async () => {
  const session = await launch();
  const player = await session.openNewTab();
  await session.setNow('2026-12-23T08:00:00Z');
  await player.guess(answerOn('2026-12-23'));
  expect([await labelOf(player)(), await player.marks()]).toEqual(['Daily #357', ['GGGGG']]);
});

test('a game under way stays and counts for its own date, and a new page offers to finish it', async () => {
  const session = await launch();
  const [miss, secondMiss] = missesFor(answerOn(TODAY));
  const early = await session.openNewTab();
  await early.guess(miss);
  await sleepUntil(session, '2026-12-21T00:05:00Z', early);
  await early.guess(secondMiss);
  expect([await labelOf(early)(), await early.rows()]).toEqual(['Daily #354', [miss, secondMiss]]);

  const late = await session.openPopup();
  expect([await labelOf(late)(), await late.rows()]).toEqual(['Daily #355', []]);
  await late.clickText('Finish it');
  await expect.poll(late.rows).toEqual([miss, secondMiss]);
  await late.guess(answerOn(TODAY));
  await late.act('next');
  await late.guess(answerOn('2026-12-21'));
  expect(await late.figures()).toEqual([2, 100, 2, 2]);
});

test('three wins make a streak of 3, a skipped day 0, and the next win 1 with a max of 3', async () => {
  const session = await launch();
  const player = await session.openNewTab();
  const streaksOn = async (day, wins = true) => {
    await sleepUntil(session, `${day}T12:00:00Z`, player);
    if (wins) await player.guess(answerOn(day));
    return (await player.figures()).slice(2);
  };
  await streaksOn('2026-12-30');
  await streaksOn('2026-12-31');
  expect(await streaksOn('2027-01-01')).toEqual([3, 3]);
  expect(await streaksOn('2027-01-03', false)).toEqual([0, 3]);
  expect(await streaksOn('2027-01-03')).toEqual([1, 3]);
});

test.each([
  ['a 23-hour day', 'Europe/London', '2027-03-28', '2027-03-28T00:00:00Z', '2027-03-28T23:00:00Z', '23 h 0'],
  [
    'a 25-hour day',
    'America/New_York',
    '2026-11-01',
    '2026-11-01T04:00:00Z',
    '2026-11-02T05:00:00Z',
    '25 h 0',
  ],
  ['UTC+14', 'Pacific/Kiritimati', '2026-12-21', '2026-12-20T10:00:00Z', '2026-12-21T10:00:00Z', '24 h 0'],
  ['UTC−11', 'Pacific/Pago_Pago', '2026-12-19', '2026-12-19T11:00:00Z', '2026-12-20T11:00:00Z', '24 h 0'],
])('%s has one word from midnight to midnight', async (_, timeZone, day, start, end, countdown) => {
  const session = await launch({ timeZone, now: start });
  const player = await session.openNewTab();
  await player.guess(answerOn(day));
  await sleepUntil(session, start, player);
  await expect.poll(() => player.text()).toContain(`next word in ${countdown} min`);
  await sleepUntil(session, new Date(Date.parse(end) - 120_000).toISOString(), player);
  expect([await labelOf(player)(), await player.marks()]).toEqual([labelOn(day), ['GGGGG']]);
  await sleepUntil(session, end, player);
  await expect.poll(labelOf(player)).toBe(`Daily #${puzzleNumber(day) + 1}`);
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
});

test('a date that goes backwards shows that day’s board, and counts nothing twice', async () => {
  const session = await launch();
  const player = await session.openNewTab();
  await player.guess(answerOn(TODAY));
  await sleepUntil(session, '2026-12-21T01:00:00Z', player);
  await player.guess(answerOn('2026-12-21'));
  await sleepUntil(session, `${TODAY}T15:00:00Z`, player);
  await expect.poll(player.rows).toEqual([answerOn(TODAY)]);
  expect(await player.figures()).toEqual([2, 100, 2, 2]);

  await sleepUntil(session, '2025-06-01T12:00:00Z', player);
  await player.guess(answerOn('2025-06-01'));
  expect([await labelOf(player)(), await player.marks()]).toEqual(['Daily', ['GGGGG']]);
});
