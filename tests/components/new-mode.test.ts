import { mount } from '@vue/test-utils';
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { browser } from 'wxt/browser';
import GamePage from '@/components/GamePage.vue';
import { MODES } from '@/lib/modes';
import { headingOf } from '@/lib/share/wording';
import { gameFields, gameFormat } from '@/lib/storage/history/games';
import { openStores } from '@/stores/page/opening';
import { useGame } from '@/stores/play/game';
import { useTyping } from '@/stores/play/typing';
import { storedSettings } from '../e2e/support/history';

const rules = { rows: 2, boards: 1 };
const format = gameFormat(v.looseObject({ ...gameFields, kind: v.literal('sprint') }), rules);
let dealt = 0;

MODES.sprint = {
  ...rules,
  puzzle: ({ language }) => ({ kind: 'sprint', language, length: 4 }),
  slot: ({ language }) => ({ key: `sprint:${language}`, format }),
  deal: async (_, puzzle) => ({
    ...puzzle,
    id: `${++dealt}`,
    answer: 'bake',
    guesses: [],
    difficulty: 'normal',
  }),
  isEndless: true,
  name: () => 'Sprint',
  sharedName: (_, name) => `${name} sprint`,
};

async function openPage() {
  const pinia = setActivePinia(createPinia());
  await openStores(async () => {});
  const page = mount(GamePage, { props: { page: 'popup' }, global: { plugins: [pinia] } });
  onTestFinished(() => disposePinia(pinia));
  return { page, game: useGame(), typing: useTyping() };
}

async function enter({ typing }, word) {
  for (const key of [...word, 'enter']) typing.press(key);
  await typing.settle();
}

test('one description and one entry make a mode that is played, resumed, shared and dealt again', async () => {
  await browser.storage.local.set(storedSettings({ motion: 'reduced' }));
  const first = await openPage();
  await first.game.choose('sprint');
  await enter(first, 'able');
  first.page.unmount();

  const second = await openPage();
  const { page, game } = second;
  expect([page.get('[aria-pressed=true]').text(), page.findAll('[data-tile]').length]).toEqual(['Sprint', 8]);
  await enter(second, 'cake');
  await expect.poll(() => page.find('[data-answer=bake]').exists()).toBe(true);
  expect(headingOf(game.current)).toBe('Wordish sprint X/2');

  await page.get('[data-action=next]').trigger('click');
  await expect.poll(() => game.current).toMatchObject({ kind: 'sprint', id: '2', guesses: [] });
  page.unmount();
});
