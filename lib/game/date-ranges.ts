import { addDays, dayNumber, type Day } from './calendar';

/** A set of dates, stored compactly. */
export interface DateRanges {
  from: Day;
  /** Counts of days from `from` on, alternately in the set and not in it. */
  runs: number[];
}

/** Day numbers from `start` up to, but not including, `end`. */
type Range = [start: number, end: number];

function rangesIn({ from, runs }: DateRanges): Range[] {
  let end = dayNumber(from);
  return runs
    .map((length): Range => [end, (end += length)])
    .filter(([start, stop], turn) => turn % 2 === 0 && stop > start);
}

function joined(ranges: Range[]): DateRanges | undefined {
  const edges: number[] = [];
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = edges.at(-1) ?? -Infinity;
    if (start > last) edges.push(start, end);
    else edges[edges.length - 1] = Math.max(last, end);
  }
  const [first, ...rest] = edges;
  if (first === undefined) return undefined;
  return { from: addDays('1970-01-01', first), runs: rest.map((edge, index) => edge - (edges[index] ?? 0)) };
}

/** Returns undefined if there are no dates. */
export function dateRangesOf(dates: readonly Day[]): DateRanges | undefined {
  return joined(dates.map(dayNumber).map((day) => [day, day + 1]));
}

export function unionOfRanges(...sets: (DateRanges | undefined)[]): DateRanges | undefined {
  return joined(sets.flatMap((set) => (set ? rangesIn(set) : [])));
}

export function includesDate({ from, runs }: DateRanges, date: Day): boolean {
  let daysLeft = dayNumber(date) - dayNumber(from);
  return daysLeft >= 0 && runs.findIndex((length) => (daysLeft -= length) < 0) % 2 === 0;
}
