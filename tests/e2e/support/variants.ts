import { multiBoardAnswersOn } from '../../../lib/game/boards-schedule';
import { BOARDS_RULES } from '../../../lib/game/rules';
import { wordList } from './project';

/** Each size's name, boards and rows. */
export const BOARD_SIZES = [
  ['boards-2', 2, 7],
  ['boards-4', 4, 9],
  ['boards-8', 8, 13],
];

export const boardsOn = (kind, date) => multiBoardAnswersOn(kind, date, wordList('daily'));

/** Accepted words that are never answers. */
export const MISSES = 'tares loins clubs dumps hawks jinks fives gyros quips zones boxes waxed moved'.split(
  ' ',
);

/** A several-board daily after these guesses. A number stands for that board's word. */
export function boardsDaily(kind, date, played, changes = {}) {
  const answers = boardsOn(kind, date);
  const guesses = played.map((guess) => answers[guess] ?? guess);
  const isOver =
    guesses.length === BOARDS_RULES[kind].rows || answers.every((word) => guesses.includes(word));
  return {
    ...{ kind, language: 'en', length: 5, date, answer: answers.join(' '), guesses, difficulty: 'normal' },
    startedAt: `${date}T12:00:00+00:00`,
    ...(isOver && { endedAt: `${date}T12:09:00+00:00` }),
    ...changes,
  };
}

export const storedBoards = (...games) =>
  Object.fromEntries(
    games.map((game) => [`${game.kind}:${game.language}:${game.date}`, { ...game, version: 1 }]),
  );

/** Opens a mode from Games. */
export async function openVariant(player, name) {
  await player.open('more');
  await player.act(name);
  await player.until(
    (count) =>
      !document.querySelector('dialog') && document.querySelectorAll('.area [data-board]').length === count,
    BOARDS_RULES[name]?.boards ?? 1,
  );
}

/** Enters each word, and waits until some board shows its marks. */
export async function guessOnBoards(player, ...words) {
  for (const word of words) {
    await player.enter(word);
    await player.until(
      (wanted) =>
        [...document.querySelectorAll('[data-board] .row')].some(
          (row) =>
            [...row.children]
              .map(({ dataset }) => (dataset.state === 'typed' ? '' : dataset.tile))
              .join('') === wanted,
        ),
      word,
    );
  }
}
