import { mount } from '@vue/test-utils';
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import GamePage from '@/components/GamePage.vue';
import { openStores } from '@/stores/page/opening';
import { useTyping } from '@/stores/play/typing';
import { storedSettings } from '../e2e/support/history';

const TODAY_KEY = 'daily:en:2026-12-20';

beforeEach(async () => {
  vi.useFakeTimers({ now: new Date(2026, 11, 20, 12), toFake: ['Date'] });
  await browser.storage.local.set(storedSettings({ motion: 'reduced' }));
});

async function openPage() {
  const pinia = setActivePinia(createPinia());
  await openStores(async () => {});
  const page = mount(GamePage, { props: { page: 'popup' }, global: { plugins: [pinia] } });
  onTestFinished(() => {
    page.unmount();
    disposePinia(pinia);
  });
  const tiles = (attribute) => page.findAll('[data-tile]').map((tile) => tile.attributes(attribute));
  return {
    page,
    letters: () => tiles('data-tile').join(''),
    revealed: () => tiles('data-state').filter((state) => !['empty', 'typed'].includes(state)).length,
    settle: useTyping(pinia).settle,
  };
}

/** All in one task, faster than any storage. `>` is Enter and `<` Backspace. */
function press(keys) {
  for (const key of keys) {
    window.dispatchEvent(
      new KeyboardEvent('keydown', { key: { '>': 'Enter', '<': 'Backspace' }[key] ?? key }),
    );
  }
}

test('keys pressed while a guess is being stored land in the next row', async () => {
  const { letters, settle } = await openPage();
  press('crane>>moist>bu<l');
  await settle();
  await expect.poll(letters).toBe('cranemoistbl');
  expect((await browser.storage.local.get(TODAY_KEY))[TODAY_KEY].guesses).toEqual(['crane', 'moist']);
});

test('keys pressed while a guess is being refused edit that row', async () => {
  const { letters, revealed } = await openPage();
  press('cranq>x<e>');
  await expect.poll(revealed).toBe(5);
  expect(letters()).toBe('crane');
});

test('a guess whose page closed before it was stored is played by the next', async () => {
  const rows = [{ board: TODAY_KEY, row: 0, letters: 'crane', waiting: ['enter', 'm'] }];
  await browser.storage.local.set({ drafts: { version: 1, stamp: 'gone', rows } });
  const { letters, revealed } = await openPage();
  await expect.poll(letters).toBe('cranem');
  expect(revealed()).toBe(5);
});

test('a failed read leaves a playable board and a notice with the cause', async () => {
  vi.spyOn(browser.storage.local, 'get').mockRejectedValueOnce(new Error('IO error'));
  const { page, letters } = await openPage();
  press('ab');
  await expect.poll(letters).toBe('ab');
  expect(page.text()).toContain('could not be read (IO error)');
});

test('drafts from a newer version are left untouched, and typing still works', async () => {
  await browser.storage.local.set({ drafts: { version: 2 } });
  const { letters } = await openPage();
  press('ab');
  await expect.poll(letters).toBe('ab');
  expect(await browser.storage.local.get('drafts')).toEqual({ drafts: { version: 2 } });
});

test('a guess that fails, as when its page is closing, keeps its keys for the next page', async () => {
  const { settle } = await openPage();
  vi.spyOn(navigator.locks, 'request').mockRejectedValueOnce(new Error('The page is gone'));
  press('crane>m<b');
  await settle();
  expect((await browser.storage.local.get('drafts')).drafts.rows).toEqual([
    { board: TODAY_KEY, row: 0, letters: 'crane', waiting: ['enter', 'm', 'backspace', 'b'] },
  ]);
});
