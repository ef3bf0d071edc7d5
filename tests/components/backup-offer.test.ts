import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, openPage, storedDailies, TODAY } from './support';

const OFFER = '[data-action=back-up]';
const NOW = Date.parse(`${TODAY}T12:00:00Z`);
const OFFERED_BEFORE = { version: 1, offeredOn: '2026-01-01' };
const ACCOUNT = { 'sync:webdav': { version: 1, folder: 'https://dav.test/', user: '', password: '' } };
const WORKING = { version: 1, failures: 0, lastSuccessAt: NOW };
const failing = (cause) => ({ ...WORKING, failures: 1, failingSince: NOW, lastError: { at: NOW, cause } });
const exportedOn = (day) => ({ advice: { ...OFFERED_BEFORE, exportedOn: day } });

const openWithStreak = (days, stored = {}) =>
  openPage({ stored: { ...storedDailies(dailiesUpTo(TODAY, days)), advice: OFFERED_BEFORE, ...stored } });

test('the first offer comes with the result of the seventh daily, on one day and in no banner', async () => {
  const player = await openPage({ stored: storedDailies(dailiesUpTo('2026-12-10', 6)) });
  await player.guess('crane');
  expect(player.has(OFFER)).toBe(false);
  await player.guess(answerOn(TODAY));
  await player.click(OFFER);
  expect(player.has('[data-advice]')).toBe(false);
  await player.find('[data-carrier=downloads]:focus');
  expect(player.text('[data-carrier=downloads]')).toContain('Removing Wordish would erase them');

  await player.setNow('2026-12-21T09:00:00Z');
  await player.reopen();
  await player.guess(answerOn('2026-12-21'));
  await player.find('[data-action=next]');
  expect(player.has(OFFER)).toBe(false);
});

test.each([
  [7, true],
  [29, false],
  [30, true],
  [31, false],
  [100, true],
])('at a streak of %i, that the offer returns is %s', async (days, isOffered) => {
  const player = await openWithStreak(days);
  await player.find('[data-action=next]');
  expect(player.has(OFFER)).toBe(isOffered);
});

test('a milestone brings the offer unless a copy would survive an uninstall', async () => {
  const player = await openWithStreak(30);
  const cases = [
    ['browser sync', true, { 'sync:browser-status': WORKING }],
    ['online storage', false, { ...ACCOUNT, 'sync:webdav-status': WORKING }],
    ['online storage, offline today', false, { ...ACCOUNT, 'sync:webdav-status': failing('offline') }],
    ['online storage that never worked', true, ACCOUNT],
    ['a refused password', true, { ...ACCOUNT, 'sync:webdav-status': failing('wrong-password') }],
    [
      'the automatic backup',
      false,
      { 'sync:downloads': { version: 1, isOn: true }, 'sync:downloads-status': WORKING },
    ],
    ['the automatic backup, since turned off', true, { 'sync:downloads-status': WORKING }],
    ['an Export 13 days ago', false, exportedOn('2026-12-07')],
    ['an Export 14 days ago', true, exportedOn('2026-12-06')],
    ['an Export under a clock that was ahead', true, exportedOn('2027-12-20')],
  ];
  for (const [name, isOffered, stored] of cases) {
    await player.store(stored);
    expect(player.has(OFFER), name).toBe(isOffered);
    await player.remove(Object.keys(stored));
  }
});

test('an Export answers the offer', async () => {
  const player = await openWithStreak(30);
  await player.click(OFFER);
  await player.find('[data-carrier=backup]');
  await player.clickText('Export');
  await expect.poll(() => player.has(OFFER)).toBe(false);
  expect(player.text('[data-carrier=downloads]')).not.toContain('would erase');
});
