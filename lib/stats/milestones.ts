import { monthOf } from '../game/archive';
import { addDays, type Day } from '../game/calendar';
import { sum, type Stats } from './stats';

export type Milestone =
  | { kind: 'first-win' | 'in-one' | 'in-two' | 'month' | 'flawless' }
  | { kind: 'streak' | 'played'; count: number };

export const MILESTONES: readonly Milestone[] = [
  { kind: 'first-win' },
  { kind: 'in-two' },
  { kind: 'in-one' },
  { kind: 'flawless' },
  { kind: 'month' },
  ...[7, 30, 100, 365].map((count) => ({ kind: 'streak', count }) as const),
  ...[100, 500, 1000].map((count) => ({ kind: 'played', count }) as const),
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

/**
 * Lists the milestones that the latest daily reached. `score` is the number of guesses that it took, or 0 for a loss,
 * and `stats` already count it.
 */
export function milestonesOfLatestDaily(score: number, stats: Stats, feats: Feats): Milestone[] {
  return MILESTONES.filter((milestone) => {
    switch (milestone.kind) {
      case 'first-win':
        return score > 0 && sum(stats.distribution) === 1;
      case 'in-one':
      case 'in-two':
        return score === (milestone.kind === 'in-one' ? 1 : 2);
      case 'streak':
        return stats.currentStreak === milestone.count;
      case 'played':
        return stats.played === milestone.count;
      default:
        return feats[milestone.kind];
    }
  });
}
