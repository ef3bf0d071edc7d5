import { CLASSIC } from '../game/rules';
import { dailyWord, puzzleNumber } from '../game/schedule';
import { text } from '../text/catalogue';
import type { Mode } from './mode';

export const daily: Mode = {
  ...CLASSIC,
  countsIn: 'dailies',
  answerOn: dailyWord,
  name(puzzle) {
    const number = puzzle?.date ? puzzleNumber(puzzle.date) : 0;
    return number < 1 ? text.modes.daily.name : text.modes.daily.numbered({ number });
  },
  title: () => text.stats.tracks.daily,
  sharedName: ({ date = '' }, name) => text.modes.daily.shared({ name, number: puzzleNumber(date) }),
};

export const practice: Mode = {
  ...CLASSIC,
  countsIn: 'tallies',
  hasLengths: true,
  allowsHints: true,
  name: () => text.modes.practice.name,
  title: (track) => text.stats.tracks.practice(track),
  sharedName: (_, name) => text.modes.practice.shared({ name }),
};

/** A word sent by a friend. Its code decides the language and length, and is used as the game's `id`. */
export const challenge: Mode = {
  ...CLASSIC,
  name: () => text.modes.challenge.name,
  statsNote: () => text.modes.challenge.notCounted,
  sharedName: (_, name) => text.modes.challenge.shared({ name }),
};
