import { CLASSIC } from '@/lib/game/rules';
import { classicDaily } from '@/lib/game/track';
import { figuresOf } from '@/lib/stats/figures';
import { tallyCountsOf, nextChangeTime, restartEntries } from '@/lib/stats/restart';
import { summarise } from '@/lib/stats/summarise';
import { tallyStats } from '@/lib/stats/tallies';

/** The figures of these dailies alone, which are of one track. */
export function dailyStats(games, today, restart = undefined, records = [], rules = CLASSIC) {
  const dailies = [...games];
  const summary = summarise({ dailies, tallies: [] }, { restart, records }, today);
  const figures = figuresOf(summary, dailies[0] ?? classicDaily('en'), rules, new Date(`${today}T12:00`));
  const { played, winRate, distribution, averageGuesses, currentStreak, maxStreak, latestWin } = figures;
  return { played, winRate, distribution, averageGuesses, currentStreak, maxStreak, latestWin };
}

/** The restart entries after a press of Start again at `time`, in a browser that has this history. */
export function restartOver(
  entries,
  { dailies = [], tallies = [] },
  time,
  id = `press${String(entries.length).padStart(3, '0')}`,
) {
  const press = { id, at: Math.floor(time / 1000), changedAt: nextChangeTime(entries, time) };
  const hidden = {
    dailies: [...dailies.values()].filter(({ endedAt }) => endedAt),
    tallies: [...tallies.values()].map((tally) => ({ ...tally, counts: tallyCountsOf(tally) })),
    records: [],
  };
  return [...entries, ...restartEntries(press, hidden)];
}

export const practiceStats = (tallies, now = Infinity, restart = undefined, rows = CLASSIC.rows) =>
  tallyStats([...tallies.values()], rows, now, restart);
