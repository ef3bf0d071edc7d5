import { expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { finishedDaily, openPage, storedDailies, TODAY } from './support';

const ACCOUNT = { 'sync:webdav': { version: 1, folder: 'https://dav.test/', user: '', password: '' } };

/** Opens a page with no background, and counts the syncs that it asks for. */
async function openCounting(stored) {
  const send = vi.spyOn(fakeBrowser.runtime, 'sendMessage').mockResolvedValue(true);
  onTestFinished(() => send.mockRestore());
  const player = await openPage({ stored });
  // The page starts its idle work in a timer.
  await new Promise((resolve) => setTimeout(resolve));
  await player.settle();
  return { player, syncs: () => send.mock.calls.filter(([{ sync }]) => sync).length };
}

test('while a daily is left, a page asks for a sync on opening and on focus, a minute apart', async () => {
  const { player, syncs } = await openCounting(ACCOUNT);
  expect(syncs()).toBe(1);
  await player.store({ 'sync:webdav-attempted': Date.parse(`${TODAY}T12:00:00Z`) }, 'session');
  await player.wakeAt(`${TODAY}T12:00:59Z`);
  expect(syncs()).toBe(1);
  await player.setNow(`${TODAY}T12:01:00Z`);
  window.dispatchEvent(new Event('focus'));
  await expect.poll(syncs).toBe(2);
});

test('a page whose dailies are done asks only once the next day has come', async () => {
  const { player, syncs } = await openCounting({ ...ACCOUNT, ...storedDailies([finishedDaily(TODAY)]) });
  await player.wakeAt(`${TODAY}T23:00:00Z`);
  expect(syncs()).toBe(0);
  await player.wakeAt('2026-12-21T07:00:00Z');
  expect(syncs()).toBe(1);
});

test('without online storage a page never asks', async () => {
  const { player, syncs } = await openCounting({});
  await player.wakeAt(`${TODAY}T13:00:00Z`);
  expect(syncs()).toBe(0);
});

test('a half-filled form survives another section, is never stored, and goes with Cancel', async () => {
  const player = await openPage();
  const values = () => player.all('form [name]').map(({ value }) => value);
  await player.open('settings');
  await player.click('[data-section=sync]');
  await player.clickText('Set up online storage');
  const typed = { provider: 'other', address: 'dav.test/a', user: 'me', password: 'hunter2' };
  for (const [name, value] of Object.entries(typed)) await player.fill(`[name=${name}]`, value);

  await player.click('[data-section=look]');
  await player.click('[data-section=sync]');
  expect(values()).toEqual(Object.values(typed));
  expect(document.activeElement.name).not.toBe('provider');
  const storages = [await player.stored(), await player.stored(null, 'session'), { ...localStorage }];
  expect(JSON.stringify(storages)).not.toContain('hunter2');

  await player.clickText('Cancel');
  await player.clickText('Set up online storage');
  expect(values()).toEqual(['koofr', '', '']);
});
