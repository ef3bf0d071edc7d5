import { expect, test } from 'vitest';
import { dailiesUpTo, OFFER_ANSWERED, openPage, storedDailies, storedSettings, TODAY } from './support';

test('games that are kept stay named in Statistics, and a clock that has lost its time removes none', async () => {
  const player = await openPage({ now: '2026-12-10T12:00:00Z', background: true });
  const history = storedDailies(dailiesUpTo(TODAY, 30));
  await player.store({ ...history, ...OFFER_ANSWERED });
  await player.clickText('Remove…');
  await player.click('dialog [autofocus]');
  await expect.poll(() => player.has('[data-advice]')).toBe(false);
  await player.open('stats');
  expect(player.text('dialog')).toContain('8 games are dated in the future, Dec 13, 2026 to Dec 20, 2026.');

  await player.setNow('2020-01-01T12:00:00Z');
  await player.reopen();
  await player.open('stats');
  await player.clickText('Remove…');
  await expect.poll(() => player.text('dialog')).toContain('before the first puzzle');
  expect(player.has('[data-action=remove-ahead]')).toBe(false);

  await player.setNow(`${TODAY}T13:00:00Z`);
  expect(await (await player.reopen()).figures()).toEqual([30, 100, 30, 30]);
});

test('a double click on Undo undoes one restart', async () => {
  const player = await openPage();
  const restarts = ['2026-12-01', '2026-12-10'].map((day) => ({
    at: Date.parse(day) / 1000,
    ended: [],
    tallies: {},
  }));
  await player.store({ ...storedDailies(dailiesUpTo(TODAY, 30)), ...storedSettings({ restarts }) });
  await expect.poll(async () => (await player.figures())[0]).toBe(11);
  await player.open('settings', 'undo-restart');
  // The second half of a double click, which comes long after the first has been stored.
  (await player.find('[data-action=undo-restart]')).dispatchEvent(new MouseEvent('click', { detail: 2 }));
  await player.settle();
  await player.closeView();
  expect((await player.figures())[0]).toBe(20);
});
