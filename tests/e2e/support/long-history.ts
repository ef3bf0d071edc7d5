import { addDays, momentOf } from '../../../lib/game/calendar';
import { DIFFICULTIES } from '../../../lib/game/difficulty';
import { WORD_LENGTHS } from '../../../lib/game/language';
import { answerOn, wordList } from './project';

const words = wordList('guesses');

/**
 * Dailies that end on `lastDay` and pack no better than real ones: any words, any time of day, minutes to
 * hours long, with summer time. They take four guesses on average, and one in twenty is lost.
 */
export function variedDailies(lastDay, days, seed = 1) {
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const TRIES = [2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 0];
  return Array.from({ length: days }, (_, index) => {
    const date = addDays(lastDay, index + 1 - days);
    const [answer, tries] = [answerOn(date), TRIES[index % TRIES.length]];
    const misses = Array.from({ length: 9 }, () => words[below(words.length)]).filter(
      (word) => word !== answer,
    );
    const offset = /-0[4-9]-/.test(date) ? 120 : 60;
    const start = Date.parse(date) + (below(86_400) - offset * 60) * 1000;
    const end = start + below([400, 4000, 40_000][below(3)]) * 1000;
    return {
      ...{ kind: 'daily', language: 'en', length: 5, date, answer },
      guesses: tries === 0 ? misses.slice(0, 6) : [...misses.slice(0, tries - 1), answer],
      difficulty: DIFFICULTIES[below(3)],
      startedAt: momentOf(new Date(start), offset),
      endedAt: momentOf(new Date(end), offset),
    };
  });
}

export function tallyOf(id, changes = {}) {
  return {
    ...{ id, kind: 'practice', language: 'en', length: 5, wins: [0, 1, 2, 3, 0, 0], losses: 1, hinted: 0 },
    ...{ streak: 2, maxStreak: 4, lastWin: 3, lastPlayedAt: '2026-12-19T18:00:00+01:00', ...changes },
  };
}

/** The tallies of ten browsers, each much used at every word length. */
export function tenBrowsers() {
  const counts = {
    wins: [12, 345, 2345, 3456, 2345, 1234],
    losses: 456,
    hinted: 789,
    streak: 123,
    maxStreak: 234,
  };
  return Array.from({ length: 10 }, (_, browser) =>
    WORD_LENGTHS.map((length) => tallyOf(`tally${browser}x${length}`, { ...counts, length })),
  ).flat();
}

/** Tallies as `storage.local` holds them. */
export function storedTallies(tallies) {
  return Object.fromEntries(tallies.map((tally) => [`tally:${tally.id}`, { ...tally, version: 2 }]));
}
