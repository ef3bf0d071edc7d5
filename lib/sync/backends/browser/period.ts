import { omit } from 'es-toolkit';
import * as v from 'valibot';
import { fnv1a } from '../../../game/hash';
import { dailyFormat, startsSchema } from '../../../storage/history/formats';
import { daySchema, storedObject } from '../../../storage/schemas';
import { compareText } from '../../merge/json';
import { DAILY_FIELDS, unknownFieldsOf } from '../../merge/daily-fields';
import { snapshotOf, withoutRemoved, type Snapshot } from '../../merge/snapshot';
import { packGames, unpackGames } from './packed';
import { periodKey, type Period } from './periods';
import { layoutOf } from './plays';

/** A period's games and removals, as one item of browser sync. */
export const periodSchema = storedObject({
  /** The games' bits, in base 64. */
  games: v.string(),
  check: v.number(),
  /** The fields that a later version added to a game, by its date. */
  extra: v.optional(v.record(v.string(), v.record(v.string(), v.unknown()))),
  /** The `starts` of each removal, by its date. */
  removed: v.optional(v.record(daySchema, startsSchema)),
});
type PackedPeriod = v.InferOutput<typeof periodSchema>;

// Nearly any bits unpack to a possible game, so without a checksum a damaged item could win a merge.
export const checksum = (text: string): number => fnv1a(text) >>> 1;

export function packPeriod(period: Period, { dailies, removals }: Snapshot): PackedPeriod {
  const sorted = [...dailies.values()].sort((a, b) => compareText(a.date, b.date));
  const games = packGames(sorted, period.firstDay, layoutOf(period));
  const extra = sorted.flatMap((game) => {
    const unknown = unknownFieldsOf(game);
    return unknown ? [[game.date, unknown] as const] : [];
  });
  return {
    games,
    check: checksum(period.key + games),
    ...(extra.length > 0 && { extra: Object.fromEntries(extra) }),
    ...(removals.size > 0 && {
      removed: Object.fromEntries(removals.values().map(({ date, starts }) => [date, starts])),
    }),
  };
}

/** Returns undefined if the item is damaged. */
export function unpackPeriod(
  period: Period,
  { games, check, extra, removed = {} }: PackedPeriod,
): Snapshot | undefined {
  if (check !== checksum(period.key + games)) return undefined;
  try {
    const dailies = unpackGames(games, period.firstDay, layoutOf(period)).map((game) => {
      const unknown = extra?.[game.date];
      // An unknown field never replaces a packed one, since only those are covered by the checksum.
      const result = 'result' in game && { result: Object.assign({}, unknown?.result, game.result) };
      return v.parse(
        dailyFormat.schema,
        unknown ? { ...omit(unknown, [...DAILY_FIELDS, 'version']), ...game, ...result } : game,
      );
    });
    const { kind, language } = period;
    const removals = Object.entries(removed).map(([date, starts]) => ({ kind, language, date, starts }));
    if (![...dailies, ...removals].every((entry) => periodKey(entry) === period.key)) return undefined;
    const content = snapshotOf({ dailies, removals });
    return withoutRemoved(content, content.removals);
  } catch {
    return undefined;
  }
}
