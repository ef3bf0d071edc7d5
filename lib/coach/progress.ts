import type { Game } from '../game/game';
import { meanOf, groupForTrend, type TrendGroup } from '../stats/insights';
import { HABITS, type Habit, type GameGrades } from './types';

export type MarkedGame = Game & { marks: GameGrades };

interface CostlyHabit {
  habit: Habit;
  /** The habit shows in `games` of the player's latest `of` games. */
  games: number;
  of: number;
}

/** The player's mean skill and luck, how they have changed, and their commonest mistake. */
export interface SkillProgress {
  skill: number;
  luck: number;
  trend: (Omit<TrendGroup<MarkedGame>, 'games'> & { skill: number; luck: number })[];
  habit?: CostlyHabit;
}

// Only recent games count, so that a habit which the player has dropped is no longer named.
const RECENT_GAMES = 50;
const LEAST_REPEATS = 2;

const meansOf = (games: readonly MarkedGame[]): { skill: number; luck: number } => ({
  skill: Math.round(meanOf(games.map(({ marks }) => marks.skill))),
  luck: Math.round(meanOf(games.map(({ marks }) => marks.luck))),
});

function commonestHabit(games: readonly MarkedGame[]): CostlyHabit | undefined {
  const recent = games.slice(-RECENT_GAMES);
  const [first] = HABITS.map((habit) => ({
    habit,
    games: recent.filter(({ marks }) => marks.habits.includes(habit)).length,
    of: recent.length,
  })).sort((a, b) => b.games - a.games);
  return first && first.games >= LEAST_REPEATS ? first : undefined;
}

/** Sums up marked games, which must be ordered oldest first. */
export function skillProgressOf(games: readonly MarkedGame[]): SkillProgress | undefined {
  if (games.length === 0) return undefined;
  return {
    ...meansOf(games),
    trend: groupForTrend(games).map(({ from, to, games: run }) => ({ from, to, ...meansOf(run) })),
    habit: commonestHabit(games),
  };
}
