import { expect, test } from 'vitest';
import { dailyIn } from '../e2e/support/languages';
import { answerOn, finishedDaily, openPage, storedDailies, storedSettings, TODAY, wordList } from './support';

/** The code for NIÑEZ. */
const SPANISH_CHALLENGE = 'W2-QHRGN-W2FQM';

test('a player with English games stays in English, and the toolbar follows their streak', async () => {
  const player = await openPage({ language: 'pl', background: true });
  const sees = (expected) => expect.poll(player.toolbar).toMatchObject(expected);
  await player.close();
  await sees({ badge: '1' });
  await player.store(storedDailies([finishedDaily(TODAY), finishedDaily('2026-12-19')]));
  await sees({ badge: '' });
  await player.reopen();
  await expect.poll(player.answer).toBe(answerOn(TODAY));
  expect(document.documentElement.lang).toBe('pl');
  await player.store(storedSettings({ language: 'sv', interfaceLanguage: 'en' }));
  await sees({ badge: '', title: 'Wordish #354 is finished · 2-day streak (Daily · English)' });
  expect(player.has('[data-welcome]')).toBe(false);
});

test('another language has the coach, practice at five letters, several boards, the evasive mode and challenges', async () => {
  const player = await openPage();
  const daily = dailyIn('ru', TODAY);
  await player.store({ ...storedSettings({ language: 'ru', practiceLength: 7 }), ...storedDailies([daily]) });
  await player.open('review');
  await player.find('[data-review=done]');
  expect(player.all('[data-skill]').length).toBe(3);
  await player.closeView();

  // On a Latin layout, these keys are in the places of СЛОВО.
  const keys = [...'ckjdj'].map((key) => ({ key, code: `Key${key.toUpperCase()}` }));
  await player.act('practice');
  await player.press(...keys, 'Enter');
  await expect.poll(player.marks).toEqual([expect.stringMatching(/^[GY-]{5}$/)]);
  expect(player.rows()).toEqual(['слово']);
  await player.playMode('boards-2');
  await player.press(...keys, 'Enter');
  await expect
    .poll(() => player.stored(`boards-2:ru:${TODAY}`))
    .toMatchObject({ [`boards-2:ru:${TODAY}`]: { guesses: ['слово'] } });
  await player.playMode('evasive');
  await expect
    .poll(() => player.text('[data-words-left]'))
    .toBe(`${wordList('answers', 5, 'ru').length.toLocaleString('en')} words left`);

  await player.open('more', 'challenge');
  await player.submit('[name=code]', SPANISH_CHALLENGE);
  await player.click('[data-key=ñ]');
  await player.press('Backspace');
  await player.guess('perro');
});

test('a dead key and Space leave no blank, and end the accent even where Space works a button', async () => {
  const player = await openPage({ page: 'popup', stored: storedSettings({ language: 'es' }) });
  const dead = { key: 'Dead', code: 'Quote' };
  await player.press('a', dead, ' ', 'b');
  expect(player.rows()).toEqual(['ab']);

  await player.press('Tab');
  (await player.find('[data-action=help]')).focus();
  await player.press(dead, ' ', 'n');
  expect(player.rows()).toEqual(['abn']);
});

test('the welcome and How to play give the rules of the words, not of the interface', async () => {
  const stored = storedSettings({ language: 'de', interfaceLanguage: 'en' });
  const popup = await openPage({ page: 'popup', stored });
  await expect.poll(() => popup.text('[data-welcome] p')).toBe('ß takes two tiles: Spaß is SPASS.');
  await popup.act('help');
  await expect.poll(() => popup.text('dialog [data-word-rules]')).toMatch(/SPASS.*GEHEN.*GEHST and HUNDE/);
});
