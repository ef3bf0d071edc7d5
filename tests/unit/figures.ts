import { CLASSIC } from '@/lib/game/rules';
import { classicDaily } from '@/lib/game/track';
import { figuresOf } from '@/lib/stats/figures';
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

export const practiceStats = (tallies, now = Infinity, restart = undefined, rows = CLASSIC.rows) =>
  tallyStats([...tallies.values()], rows, now, restart);
