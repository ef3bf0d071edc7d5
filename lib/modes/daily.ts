import type { Day } from '../game/calendar';
import { isOnTime, type DailyGame, type DatedGame } from '../game/game';
import { DAILY_LENGTH } from '../game/language';
import type { Puzzle } from '../game/track';
import { freeStart } from '../game/removal';
import { CLASSIC } from '../game/rules';
import { dailyWord, puzzleNumber } from '../game/schedule';
import { dailySlot } from '../storage/history/games';
import { removalSlot } from '../storage/history/removals';
import { text } from '../text/catalogue';
import { loadSchedule } from '../words/lists';
import type { Mode } from './mode';

/** What every mode with a game for each date says of one. */
export const datedNotes: Pick<Mode<Puzzle, DatedGame>, 'resultNote' | 'sharedAside'> = {
  resultNote: ({ result }) =>
    result && text.modes.daily.thinned({ won: result.won, guesses: result.guessCount }),
  sharedAside: (game) => (isOnTime(game) ? undefined : text.modes.daily.late),
};

export const daily: Mode<Puzzle & { kind: 'daily'; date: Day }, DailyGame> = {
  ...CLASSIC,
  puzzle: ({ language, date }) => ({ kind: 'daily', language, length: DAILY_LENGTH, date }),
  slot: dailySlot,
  async deal(storage, puzzle, now) {
    const answer = dailyWord(puzzle.date, await loadSchedule(puzzle.language));
    const startedAt = freeStart(now, await storage.get(removalSlot(puzzle)));
    return { ...puzzle, answer, guesses: [], difficulty: 'normal', startedAt };
  },
  dealsFrom: ['daily'],
  countsIn: 'dailies',

  name(puzzle) {
    const number = puzzle ? puzzleNumber(puzzle.date) : 0;
    return number < 1 ? text.modes.daily.name : text.modes.daily.numbered({ number });
  },
  sharedName: ({ date }, name) => text.modes.daily.shared({ name, number: puzzleNumber(date) }),
  ...datedNotes,
};
