import { addDays, type Day } from '../game/calendar';
import { FIRST_DAY } from '../game/schedule';

/** The games whose shared results are read. */
export const SHARED_GAMES = ['Wordle', 'Wordish'] as const;

export type SharedGame = (typeof SHARED_GAMES)[number];

/** The date of each game's puzzle 0. */
export const DAY_ZERO: Record<SharedGame, Day> = { Wordle: '2021-06-19', Wordish: addDays(FIRST_DAY, -1) };
