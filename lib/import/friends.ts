import { mapValues } from 'es-toolkit';
import { dayNumber, type Day } from '../game/calendar';
import { figuresFromScores, type Scores } from '../stats/record-scores';
import { statsFromDistribution } from '../stats/stats';

export const DATE_RANGES = ['week', 'month', 'all'] as const;

export type DateRange = (typeof DATE_RANGES)[number];

const DAYS_IN: Record<DateRange, number> = { week: 7, month: 30, all: Infinity };

/** One row of the friends' table. */
export interface Standing {
  name: string;
  played: number;
  winRate: number;
  /** The average counts only the games that were won. */
  averageGuesses?: number;
  maxStreak: number;
  /** The days on which nobody did better, and somebody did worse. */
  daysWon: number;
}

export type Standings = Record<DateRange, Standing[]>;

const rankOf = (score: number): number => score || Infinity;

function standingsOf(people: [name: string, scores: Scores][], rows: number): Standing[] {
  const spreads = new Map<number, { best: number; worst: number }>();
  for (const [, scores] of people) {
    for (const [day, score] of scores) {
      const { best = Infinity, worst = 0 } = spreads.get(day) ?? {};
      spreads.set(day, { best: Math.min(best, rankOf(score)), worst: Math.max(worst, rankOf(score)) });
    }
  }
  const isDayWon = ([day, score]: [number, number]): boolean => {
    const { best, worst } = spreads.get(day) ?? {};
    return score === best && score !== worst;
  };
  return people
    .map(([name, scores]) => {
      const { wins, losses, maxStreak } = figuresFromScores(scores, rows);
      const { played, winRate, averageGuesses } = statsFromDistribution(wins, losses);
      const daysWon = [...scores].filter(isDayWon).length;
      return { name, played, winRate, averageGuesses, maxStreak, daysWon };
    })
    .sort((a, b) => b.daysWon - a.daysWon || b.played - a.played || a.name.localeCompare(b.name));
}

/** Ranks everyone who shared a result of the game, for each date range that ends today. */
export function standingsByRange(bySender: Map<string, Scores>, rows: number, today: Day): Standings {
  return mapValues(DAYS_IN, (days) => {
    const before = dayNumber(today) - days;
    const within = (scores: Scores): Scores => new Map([...scores].filter(([day]) => day > before));
    const people = [...bySender].map(([name, scores]): [string, Scores] => [name, within(scores)]);
    return standingsOf(people, rows);
  });
}
