import { mount } from '@vue/test-utils';
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { expect, onTestFinished, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import GamePage from '@/components/GamePage.vue';
import { openStores } from '@/stores/page/opening';
import { storedSettings } from '../e2e/support/history';
import { readLines } from '../unit/words/read';

async function openPage() {
  const pinia = setActivePinia(createPinia());
  await openStores(async () => {});
  const page = mount(GamePage, { props: { page: 'popup' }, global: { plugins: [pinia] } });
  let isOpen = true;
  function close() {
    if (!isOpen) return;
    isOpen = false;
    page.unmount();
    disposePinia(pinia);
  }
  onTestFinished(close);
  return { close, line: () => page.findAll('.card .word')[0]?.text().replace(/\s+/g, ' ') };
}

test.each([
  ['puppy', 'puppy noun · a young dog (WordNet)'],
  ['wrist', 'wrist noun · the joint between the hand and the arm (model-written)'],
  ['their', 'their determiner · belonging to them (model-written)'],
  ['leapt', 'leapt verb, from leap · jump high or far (model-written)'],
])('the result credits the meaning of %s, and again from storage', async (answer, expected) => {
  const day = readLines(5, 'daily').indexOf(answer);
  vi.useFakeTimers({ now: new Date(2026, 0, 1 + day, 12), toFake: ['Date'] });
  await browser.storage.local.set(storedSettings({ motion: 'reduced' }));
  const first = await openPage();
  for (const key of [...answer, 'Enter']) window.dispatchEvent(new KeyboardEvent('keydown', { key }));
  await expect.poll(first.line).toBe(expected);
  await expect.poll(() => browser.storage.local.get('meaning')).toHaveProperty('meaning.word', answer);
  first.close();

  const second = await openPage();
  await expect.poll(second.line).toBe(expected);
});
