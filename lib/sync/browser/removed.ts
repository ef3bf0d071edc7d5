import * as v from 'valibot';
import { daySchema } from '../../storage/history/games';
import { startsSchema } from '../../storage/history/removals';
import type { CarriedRemoval } from '../merge';
import { packPeriod, periodFormat, unpackPeriod } from './period';
import { quarterKey, type Quarter } from './periods';

// A quarter's removals are a field of its item, which a release that knows none writes back as it was.

const removedSchema = v.object({
  starts: v.record(daySchema, startsSchema),
  replays: v.optional(periodFormat.schema),
});

export function packRemovals(quarter: Quarter, removals: CarriedRemoval[]): object | undefined {
  if (removals.length === 0) return undefined;
  const replays = removals.flatMap(({ replay }) => replay ?? []);
  return {
    starts: Object.fromEntries(removals.map(({ date, starts }) => [date, starts])),
    ...(replays.length > 0 && { replays: packPeriod(quarter, replays) }),
  };
}

/** Undefined if they are damaged. */
export function unpackRemovals(quarter: Quarter, packed: unknown): CarriedRemoval[] | undefined {
  if (packed === undefined) return [];
  const parsed = v.safeParse(removedSchema, packed);
  if (!parsed.success) return undefined;
  const replays = parsed.output.replays ? unpackPeriod(quarter, parsed.output.replays) : [];
  const removals = Object.entries(parsed.output.starts).map(([date, starts]) => {
    const replay = replays?.find((game) => game.date === date);
    return { language: quarter.language, date, starts, ...(replay && { replay }) };
  });
  return replays && removals.every((removal) => quarterKey(removal) === quarter.key) ? removals : undefined;
}
