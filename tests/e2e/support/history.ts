import { addDays } from '../../../lib/game/calendar';
import { answerOn, missesFor } from './project';

/** A daily played at noon on its date: won in `tries` guesses, or lost for 0. */
export function finishedDaily(date, tries = 4, changes = {}) {
  const answer = answerOn(date);
  const misses = missesFor(answer);
  return {
    kind: 'daily',
    language: 'en',
    length: 5,
    date,
    answer,
    guesses: tries === 0 ? misses : [...misses.slice(0, tries - 1), answer],
    difficulty: 'normal',
    startedAt: `${date}T12:00:00+00:00`,
    endedAt: `${date}T12:04:00+00:00`,
    ...changes,
  };
}

export function unfinishedDaily(date, guesses = missesFor(answerOn(date)).slice(0, 2), changes = {}) {
  return finishedDaily(date, 0, { guesses, endedAt: undefined, ...changes });
}

/** One finished daily for each of the days that end on `lastDay`. */
export function dailiesUpTo(lastDay, days, triesOn = (index) => 3 + (index % 3)) {
  return Array.from({ length: days }, (_, index) =>
    finishedDaily(addDays(lastDay, index + 1 - days), triesOn(index)),
  );
}

/** Games as `storage.local` holds them. */
export function storedDailies(games) {
  return Object.fromEntries(
    games.map((game) => [`daily:${game.language}:${game.date}`, { ...game, version: 1 }]),
  );
}

export function storedSettings(values) {
  const fields = Object.entries(values).map(([name, value]) => [name, { value, changedAt: Date.now() }]);
  return { settings: { version: 1, fields: Object.fromEntries(fields) } };
}

/** Stored values of a player who is past the one day on which the game offers its automatic backup. */
export const OFFER_ANSWERED = { advice: { version: 1, offeredOn: '2026-01-01' } };
