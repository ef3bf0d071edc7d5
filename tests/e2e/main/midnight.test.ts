import { expect, test } from 'vitest';
import { answerOn, launch, TODAY } from '../support';

const labelOf = (player) => () => player.text('[data-action=daily]');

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
  expect(await player.marks()).toEqual(['GGGGG']);
  expect(await player.figures()).toEqual([2, 100, 2, 2]);
});
