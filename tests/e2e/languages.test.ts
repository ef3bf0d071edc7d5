import { expect, test } from 'vitest';
import { ALPHABETS, upperCaseIn } from '@/lib/game/alphabets';
import { addDays } from '@/lib/game/calendar';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { answerOn, launch, storedDailies, storedSettings, TODAY, wordList } from './support';
import { browsingIn, chooseLanguage, dailyIn, pressLetters } from './support/languages';
import { openBrowser } from './support/sync-settings';
import { boardsDaily, openVariant, storedBoards } from './support/variants';
import { makeFolder, startWebdavServer } from './support/webdav';

const langOf = (player) => player.page.evaluate(() => document.documentElement.lang);

/** The first date whose word has a letter of the language's own or an accent, and the word as it is spelt. */
function tellingDaily(language) {
  const lines = wordList('definitions', 5, language).map((line) => line.split('|'));
  const spellings = new Map(lines.map(([word, , , , , spelling]) => [word, spelling]));
  const isOwn = (letter) => !ALPHABETS.en.includes(letter);
  const hasOwn = [...ALPHABETS[language]].some(isOwn);
  for (let date = TODAY; date < '2031'; date = addDays(date, 1)) {
    const word = answerOn(date, language);
    const spelt = spellings.get(word) || word;
    if ([...(hasOwn ? word : spelt)].some(isOwn)) return { date, word, spelt };
  }
  throw new Error(`No daily in ${language} has a letter beyond A to Z.`);
}

test('a daily is won in each language with its own letters, by real keys and on screen, and counts there alone', async () => {
  const session = await launch();
  const player = await session.openPage('popup.html', { viewport: { width: 360, height: 560 } });
  // Sync would bring back a game that is taken away, and an earlier choice of language when the clock goes back.
  await player.store({ 'sync:browser': { version: 1, isOn: false } });
  for (const language of LANGUAGE_CODES.slice(1)) {
    const { date, word, spelt } = tellingDaily(language);
    await session.setNow(`${date}T12:00:00Z`);
    await player.reload();
    await chooseLanguage(player, language);

    for (const byKeys of [true, false]) {
      if (byKeys) await pressLetters(player, language, spelt);
      else for (const letter of word) await player.page.click(`[data-key="${letter}"]`);
      await expect.poll(player.rows, { message: language }).toEqual([word]);
      expect(await player.page.$eval('[data-board]', (board) => board.innerText.replace(/\s/g, ''))).toBe(
        upperCaseIn(language, word),
      );
      await (byKeys ? player.press('Enter') : player.page.click('[data-key=enter]'));
      await expect.poll(player.answer).toBe(word);
      expect(await player.text('[data-answer]')).toBe(spelt);
      if (!byKeys) continue;
      await player.page.evaluate((key) => chrome.storage.local.remove(key), `daily:${language}:${date}`);
      await expect.poll(player.rows).toEqual([]);
    }
    await expect.poll(() => player.figures()).toEqual([1, 100, 1, 1]);
  }
});

test('a new install follows the browser, and the words and the interface can then be set apart', async () => {
  const session = await launch(browsingIn('de-AT'));
  const [tab, popup] = [await session.openNewTab(), await session.openPopup()];
  expect(await langOf(tab)).toBe('de');
  expect(await tab.has('[data-key=ä]')).toBe(true);
  expect(await tab.text('.date')).toBe('Sonntag, 20. Dezember');
  await popup.guess('stern');
  await popup.type('ab');
  await chooseLanguage(popup, 'tr');
  await expect.poll(tab.rows).toEqual([]);
  await chooseLanguage(popup, 'de');
  await expect.poll(tab.rows).toEqual(['stern', 'ab']);

  await popup.open('settings');
  await popup.page.select('[name=interface-language]', 'ru');
  await expect.poll(() => popup.text('dialog h2')).toBe('Настройки');
  await expect.poll(() => tab.text('.date')).toBe('воскресенье, 20 декабря');
  await popup.page.close();

  // With both languages known from the last page, the next fetches nothing.
  await tab.reload();
  const fetched = await tab.page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(await langOf(tab)).toBe('ru');
  expect(await tab.rows()).toEqual(['stern', 'ab']);
  expect(fetched.filter((url) => /words|catalogues/.test(url))).toEqual([]);
});

test('Chromium and Firefox sync a history in three languages and several boards, through WebDAV', async () => {
  const folder = await makeFolder(await startWebdavServer());
  const days = ['2026-12-18', '2026-12-19', TODAY];
  const played = (language, dates) => dates.map((date) => dailyIn(language, date));
  const [first, second] = await Promise.all([
    openBrowser('chromium', {
      ...storedDailies([...played('en', days.slice(0, 2)), ...played('pl', days.slice(1, 2))]),
      ...storedBoards(boardsDaily('boards-2', TODAY, [1, 0])),
    }),
    openBrowser(
      'firefox',
      storedDailies([...played('en', [TODAY]), ...played('pl', [TODAY]), ...played('ru', [TODAY])]),
    ),
  ]);
  expect(await first.webdav.connect(folder.url)).toBe('working');
  expect(await second.webdav.connect(folder.url)).toBe('working');
  expect(await first.webdav.syncNow()).toBe('working');

  for (const { settings: player } of [first, second]) {
    await player.closeView();
    for (const [language, streak] of Object.entries({ ru: 1, pl: 2, en: 3 })) {
      await player.store(storedSettings({ language }));
      await expect.poll(player.answer).toBe(answerOn(TODAY, language));
      expect(await player.figures()).toEqual([streak, 100, streak, streak]);
    }
    await openVariant(player, 'boards-2');
    expect(await player.figures()).toEqual([1, 100, 1, 1]);
  }
});
