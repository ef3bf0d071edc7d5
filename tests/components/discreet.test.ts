import { expect, test } from 'vitest';
import {
  answerOn,
  finishedDaily,
  openPage,
  storedDailies,
  storedSettings,
  TODAY,
  unfinishedDaily,
} from './support';

const answer = answerOn(TODAY);

test('discreet hides a finished board until it is clicked, but not from the player who just finished it', async () => {
  const player = await openPage();
  await player.store(storedSettings({ discreet: true }));
  await player.guess('crane', answer);
  await expect.poll(player.answer).toBe(answer);

  await (await player.reopen()).find('aside [data-stat]');
  expect([player.rows(), player.keyState('r')]).toEqual([[], 'empty']);
  expect(document.documentElement.outerHTML.toLowerCase()).not.toContain(answer);
  await player.clickText('Show the board');
  await expect.poll(player.answer).toBe(answer);
});

test('discreet hides a board that another page finishes', async () => {
  const player = await openPage({ stored: storedSettings({ discreet: true }) });
  await player.store(storedDailies([unfinishedDaily(TODAY, ['crane'])]));
  expect(player.rows()).toEqual(['crane']);
  await player.store(storedDailies([finishedDaily(TODAY, 2)]));
  await expect.poll(player.rows).toEqual([]);
});
