import { expect, test, vi } from 'vitest';
import { addDays } from '@/lib/game/calendar';
import { dailyIn } from '../e2e/support/languages';
import { boardsDaily, storedBoards } from '../e2e/support/variants';
import { openPage, storedDailies, storedSettings, TODAY, wordList } from './support';

test.each([
  ['puppy', 'puppy noun · a young dog (WordNet)'],
  ['wrist', 'wrist noun · the joint between the hand and the arm (model-written)'],
  ['their', 'their determiner · belonging to them (model-written)'],
  ['leapt', 'leapt verb, from leap · jump high or far (model-written)'],
])('the result credits the meaning of %s, and again from storage', async (answer, expected) => {
  const now = new Date(2026, 0, 1 + wordList('daily').indexOf(answer), 12).toISOString();
  const player = await openPage({ page: 'popup', now, background: true });
  const line = () => player.text('.card .word');
  await player.guess(answer);
  await expect.poll(line).toBe(expected);
  await expect.poll(() => player.stored('meaning')).toHaveProperty('meaning.word', answer);

  await player.reopen();
  await expect.poll(line).toBe(expected);
});

/** The first date whose daily is this word, with that daily finished. */
function solved(language, word, interfaceLanguage = 'en') {
  const date = addDays('2026-01-01', wordList('daily', 5, language).indexOf(word));
  const stored = {
    ...storedSettings({ language, interfaceLanguage }),
    ...storedDailies([dailyIn(language, date)]),
  };
  return { page: 'popup', now: `${date}T18:00:00Z`, stored };
}

test('a gloss leads, in English, only while the interface is in another language than the words', async () => {
  const player = await openPage(solved('es', 'arbol'));
  await expect.poll(() => player.text('.card .word')).toMatch(/^árbol tree · noun · .+ \(model-written\)$/);
  expect(player.text('.card .word [lang=en]')).toBe('tree');

  await player.store(storedSettings({ language: 'es', interfaceLanguage: 'es' }));
  await expect.poll(() => player.text('.card .word')).toMatch(/^árbol sustantivo · /);
  await player.store(storedSettings({ language: 'es', interfaceLanguage: 'de' }));
  await expect.poll(() => player.text('.card .word')).toMatch(/^árbol tree · Substantiv · /);
});

test('a homograph has each spelling with its meaning, and is one answer', async () => {
  const player = await openPage(solved('fr', 'tache'));
  await player.find('.card .word');
  expect([1, 2].map((place) => player.text(`.card .word:nth-child(${place})`)).sort()).toEqual([
    expect.stringMatching(/^tache stain.* · noun · \S/),
    expect.stringMatching(/^tâche task.* · noun · \S/),
  ]);
  expect(player.all('[data-answer]').map(({ dataset }) => dataset.answer)).toEqual(['tache']);
});

test('a homograph on one of two boards folds the meanings', async () => {
  const words = ['tache', 'arbre'];
  const player = await openPage({ page: 'popup', stored: storedSettings({ language: 'fr' }) });
  await player.store(
    storedBoards(
      boardsDaily('boards-2', TODAY, [0, 1], { language: 'fr', answer: words.join(' '), guesses: words }),
    ),
  );
  await player.playMode('boards-2');
  await player.find('.card .word');
  expect(player.all('.card .word')).toHaveLength(2);
  await player.act('meanings');
  expect(player.all('.card .word [lang=en]')).toHaveLength(3);
});

test('a page that opens on a daily which was finished elsewhere reads no definitions', async () => {
  const { stored, ...options } = solved('ru', 'актер');
  const player = await openPage({ ...options, background: true });
  await player.close();
  await player.store(stored);
  await expect.poll(() => player.stored('meaning')).toHaveProperty('meaning.word', 'актер');

  const { calls } = vi.spyOn(globalThis, 'fetch').mock;
  await player.reopen();
  expect(player.text('.card .word')).toMatch(/^актёр actor · noun · /);
  expect(calls.filter(([url]) => url.includes('definitions'))).toEqual([]);
});
