import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, openPage, storedDailies, TODAY } from './support';

test('the offer comes with the seventh daily, once, and not to one who has WebDAV', async () => {
  const player = await openPage({ stored: storedDailies(dailiesUpTo('2026-12-19', 6)) });
  const offer = () => player.text('[data-advice]');
  await player.guess('crane');
  expect(await offer()).toBe('');
  await player.guess(answerOn(TODAY));
  await expect.poll(offer).toContain('Keep a weekly backup of your games in Downloads?');

  const account = { version: 1, folder: 'https://dav.test/', user: '', password: '' };
  await player.store({ 'sync:webdav': account });
  await expect.poll(offer).not.toContain('weekly backup');
  await player.remove('sync:webdav');
  await expect.poll(offer).toContain('weekly backup');

  await player.setNow('2026-12-21T09:00:00Z');
  await player.type('a');
  await expect.poll(offer).toBe('');
  await player.setNow(`${TODAY}T13:00:00Z`);
  await player.type('a');
  await player.clickText('Dismiss');
  await expect.poll(offer).toBe('');

  await player.reopen('options');
  await player.click('[data-section=sync]');
  await expect
    .poll(() => player.text('[data-carrier=browser]'))
    .toContain('Removing Wordish from one signed-in browser removes it');
  expect(player.has('[data-advice]')).toBe(false);
});
