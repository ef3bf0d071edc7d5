import { addDays } from '../../lib/game/calendar';
import { dailiesUpTo, storedDailies, unfinishedDaily } from '../e2e/support/history';
import { TODAY } from '../e2e/support/project';
import { GUESSES } from './support';

const TRIES = [4, 3, 5, 4, 3, 4, 2, 5, 4, 3, 6, 4, 5, 3, 4, 4, 3];
const DAYS = 212;
/** The games that were lost, counted back from the latest. The streak is therefore 41. */
const LOSSES = [41, 97, 120, 151, 176, 190, 203];

/** The stored values of a player who has played for seven months, last played `daysAgo`, and has a recent backup. */
export function livedInHistory(daysAgo = 1) {
  const triesOn = (index) => (LOSSES.includes(DAYS - 1 - index) ? 0 : TRIES[index % TRIES.length]);
  return {
    ...storedDailies(dailiesUpTo(addDays(TODAY, -daysAgo), DAYS, triesOn)),
    advice: { version: 1, offeredOn: '2026-06-01', exportedOn: addDays(TODAY, -4) },
  };
}

/** The same player, after the first `count` guesses of today's game. */
export const withGameUnderWay = (count) => ({
  ...livedInHistory(),
  ...storedDailies([unfinishedDaily(TODAY, GUESSES.slice(0, count), { answer: GUESSES.at(-1) })]),
});
