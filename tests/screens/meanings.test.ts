import { expect, test } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { finishedDaily, launch, storedDailies, storedSettings, TODAY, wordList } from '../e2e/support';
import { overflowing } from '../e2e/support/overflow';
import { BOARD_SIZES, boardsDaily, openVariant, storedBoards } from '../e2e/support/variants';

/** The words that have most to say first, with or without those that have two spellings. */
function longest(language, withHomographs = true) {
  const lines = wordList('definitions', 5, language).filter(
    (line) => withHomographs || line.split('|').length <= 7,
  );
  return lines.sort((a, b) => b.length - a.length).map((line) => line.slice(0, 5));
}

/** What a card has pushed out of the popup or off the boards. Only meanings that were unfolded may scroll. */
function crowded() {
  const edges = (selector) => document.querySelector(selector).getBoundingClientRect();
  const list = document.querySelector('.card .words');
  const coachLine = document.querySelector('[data-coach-line]');
  return [
    coachLine?.scrollWidth > coachLine?.clientWidth && 'the coach’s line is cut off',
    edges('section .card').bottom > innerHeight && 'the card is cut off',
    edges('.boards').bottom > edges('section .card').top && 'the card covers the boards',
    !list.matches('.several') && list.scrollHeight > list.clientHeight + 1 && 'the meanings scroll',
  ].filter(Boolean);
}

test.each(LANGUAGE_CODES)('the longest meanings in %s fit the popup under a banner', async (language) => {
  const player = await (await launch()).openPage('popup.html', { viewport: { width: 360, height: 560 } });
  const found = [];
  async function look(view, words) {
    await player.page.waitForSelector(`[data-answer=${words[0]}]`);
    await player.page.waitForSelector('[data-advice=ahead]');
    await player.until(() => !document.querySelector('[data-coach-line]:empty'));
    const faults = [...(await player.page.evaluate(overflowing)), ...(await player.page.evaluate(crowded))];
    found.push(...faults.map((fault) => `${view}: ${fault}`));
  }
  const won = (words) => ({ language, answer: words.join(' '), guesses: words });

  // A learner also has the gloss.
  for (const interfaceLanguage of [language, language === 'de' ? 'ru' : 'de']) {
    const word = longest(language).slice(0, 1);
    await player.store({
      ...storedSettings({ language, interfaceLanguage }),
      ...storedDailies([finishedDaily(TODAY, 1, won(word)), finishedDaily('2027-12-20', 0)]),
    });
    await player.until((wanted) => document.documentElement.lang === wanted, interfaceLanguage);
    await player.act('daily');
    await look(`${interfaceLanguage}, one board`, word);

    for (const [kind, count] of BOARD_SIZES) {
      // Two boards fold their meanings only if one is a homograph.
      const words = longest(language, count > 2).slice(0, count);
      await player.store(storedBoards(boardsDaily(kind, TODAY, [...words.keys()], won(words))));
      await openVariant(player, kind);
      await look(`${interfaceLanguage}, ${kind}`, words);
      if (count === 2) continue;
      await player.act('meanings');
      await look(`${interfaceLanguage}, ${kind} unfolded`, words);
      await player.act('meanings');
    }
  }
  expect(found).toEqual([]);
});

test('a homograph from the archive fits under two banners, and the letters fit their tiles', async () => {
  const player = await (await launch()).openPage('popup.html', { viewport: { width: 360, height: 560 } });
  const date = addDays(TODAY, -1);
  const game = finishedDaily(date, 1, { language: 'fr', answer: 'comte', guesses: ['comte'] });
  await player.store({
    ...storedSettings({ language: 'fr', interfaceLanguage: 'ru' }),
    ...storedDailies([game, finishedDaily('2027-12-20', 0)]),
  });
  await player.page.waitForSelector('[data-advice=ahead]');
  await player.open('more');
  await player.act('archive');
  await player.click(`dialog [data-day="${date}"]`);
  await player.page.waitForSelector('.banner + .banner ~ section .word + .word');
  expect(await player.page.evaluate(overflowing)).toEqual([]);
  expect(await player.page.evaluate(crowded)).toEqual([]);
});
