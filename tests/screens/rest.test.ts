import { expect, test } from 'vitest';
import { LANGUAGE_CODES } from '@/lib/game/language';
import {
  dailiesUpTo,
  finishedDaily,
  launch,
  OFFER_ANSWERED,
  storedDailies,
  storedSettings,
  TODAY,
} from '../e2e/support';
import { violationsOn } from '../e2e/support/axe';
import { addLinks, grantLinks } from '../e2e/support/links';
import { overflowing } from '../e2e/support/overflow';
import { LOOKS, wear } from '../e2e/support/themes';
import { boardsDaily, storedBoards } from '../e2e/support/variants';
import { variedHistory } from '../e2e/support/views';

const WIDE = { width: 1040, height: 900 };
const ZOOMED = { width: 683, height: 330 };
const NARROW = { width: 360, height: 560 };

/** Today took six guesses, two days are missed, and there is a second daily. */
const BUSY_DAY = {
  ...storedDailies([...dailiesUpTo('2026-12-17', 120), finishedDaily(TODAY, 6)]),
  ...storedBoards(...['2026-12-19', TODAY].map((day) => boardsDaily('boards-4', day, [0, 1, 2, 3]))),
};

async function openAtRest(stored, options = {}) {
  const session = await launch({ showBoard: false, ...options });
  const tab = await session.openNewTab({ viewport: WIDE });
  await tab.store({ ...stored, ...OFFER_ANSWERED });
  await tab.page.waitForSelector('[data-rest]');
  return { session, tab };
}

test('axe finds nothing at rest in any theme, with links or without, nor in the popup', async () => {
  const found = [];
  const check = async (player, name, looks = ['light', 'dark'], settings = {}) => {
    for (const look of looks) {
      await wear(player, look, settings);
      found.push(...(await violationsOn(player)).map((violation) => `${name}, ${look}: ${violation}`));
    }
  };
  const { session, tab } = await openAtRest(variedHistory(), grantLinks());
  await addLinks(session, { urlOf: (index) => `https://site${index}.example/` }, 30);
  await tab.page.bringToFront();
  await tab.page.waitForSelector('[data-bookmarks] button');
  await check(tab, 'links', Object.keys(LOOKS));
  await tab.page.setViewport(ZOOMED);
  await check(tab, 'zoomed');
  await tab.act('practice');
  await tab.page.waitForSelector('[data-action=links]');
  await check(tab, 'zoomed game');

  const busy = await openAtRest(BUSY_DAY);
  await check(busy.tab, 'several dailies');
  await check(await busy.session.openPopup(), 'popup', undefined, { discreet: true });
  expect(found).toEqual([]);
});

test.each([
  ['one daily', variedHistory],
  ['several dailies and missed days', () => BUSY_DAY],
])('no text overflows at rest with %s, in any language', async (_, history) => {
  const { tab } = await openAtRest(history());
  const found = [];
  for (const language of LANGUAGE_CODES) {
    await tab.store(storedSettings({ interfaceLanguage: language, language: 'en' }));
    await tab.until((wanted) => document.documentElement.lang === wanted, language);
    for (const viewport of [WIDE, ZOOMED, NARROW]) {
      await tab.page.setViewport(viewport);
      // A small window scrolls down to the calendar and the statistics.
      const parts = (await tab.page.evaluate(overflowing)).filter(
        (part) => viewport === WIDE || part !== 'the page scrolls',
      );
      found.push(...parts.map((part) => `${language}, ${viewport.width}: ${part}`));
    }
  }
  expect(found).toEqual([]);
});
