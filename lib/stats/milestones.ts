import { monthOf } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import { sum, type Stats } from './stats';

export type Milestone =
  | { kind: 'first-win' | 'in-one' | 'in-two' | 'month' | 'flawless' }
  | { kind: 'streak' | 'played'; count: number };

const COUNTS = { streak: [7, 30, 100, 365], played: [100, 500, 1000] };

export const MILESTONES: readonly Milestone[] = [
  { kind: 'first-win' },
  { kind: 'in-two' },
  { kind: 'in-one' },
  { kind: 'flawless' },
  { kind: 'month' },
  ...COUNTS.streak.map((count) => ({ kind: 'streak', count }) as const),
  ...COUNTS.played.map((count) => ({ kind: 'played', count }) as const),
];

/** The milestones that cannot be read from `Stats`: a whole month played, and a game that the coach could not fault. */
export interface Feats {
  month: boolean;
  flawless: boolean;
}

/** Whether this day ends a calendar month whose every daily was played. */
export function endsWholeMonth(day: Day, wasPlayed: (day: Day) => boolean): boolean {
  if (monthOf(addDays(day, 1)) === monthOf(day)) return false;
  for (let other = day; other >= monthOf(day); other = addDays(other, -1))
    if (!wasPlayed(other)) return false;
  return true;
}

/** Whether the player has reached the milestone at any time. */
export function hasReached(milestone: Milestone, stats: Stats, feats: Feats): boolean {
  switch (milestone.kind) {
    case 'first-win':
      return sum(stats.distribution) > 0;
    case 'in-one':
    case 'in-two':
      return Boolean(stats.distribution[milestone.kind === 'in-one' ? 0 : 1]);
    case 'streak':
      return stats.maxStreak >= milestone.count;
    case 'played':
      return stats.played >= milestone.count;
    default:
      return feats[milestone.kind];
  }
}

/** What one daily changed. */
interface DailyEffect {
  /** The guesses that it took, or 0 for a loss. */
  score: number;
  /** The statistics without the game, and with it. */
  before: Stats;
  after: Stats;
  /** Every daily of its calendar month has been played. */
  isMonthWhole: boolean;
}

/** Lists the milestones that a daily reached, apart from a flawless game, which only the coach can tell. */
export function milestonesOfDaily({ score, before, after, isMonthWhole }: DailyEffect): Milestone[] {
  return MILESTONES.filter((milestone) => {
    switch (milestone.kind) {
      case 'first-win':
        return score > 0 && sum(before.distribution) === 0;
      case 'in-one':
      case 'in-two':
        return score === (milestone.kind === 'in-one' ? 1 : 2);
      case 'streak':
        // A day that is caught up can join two runs of wins, and so jump past the number.
        return before.currentStreak < milestone.count && milestone.count <= after.currentStreak;
      case 'played':
        return after.played === milestone.count;
      case 'month':
        return isMonthWhole;
      case 'flawless':
        return false;
    }
  });
}

/** Gives the player's count towards a milestone, if it is the next one of its kind that they have not reached. */
export function progressTowards(milestone: Milestone, stats: Stats): number | undefined {
  if (!('count' in milestone)) return undefined;
  const { kind } = milestone;
  const best = kind === 'streak' ? stats.maxStreak : stats.played;
  const next = COUNTS[kind].find((count) => count > best);
  if (milestone.count !== next) return undefined;
  return kind === 'streak' ? stats.currentStreak : stats.played;
}
