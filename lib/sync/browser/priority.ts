import type { DatedGame } from '../../game/game';
import { compareText } from '../canonical';
import { thinned, withoutUnknownFields } from '../daily-fields';
import type { Snapshot } from '../snapshot';
import { monthOf, quarterOf } from './periods';

export type Detail = <G extends DatedGame>(game: G) => G;
export type Step = [key: string, detail: Detail];

export const whole: Detail = (game) => game;
const RECENT_QUARTERS = 2;

const steps = (keys: string[], ...details: Detail[]): Step[] =>
  details.flatMap((detail) => keys.map((key): Step => [key, detail]));

function groupOf(key: string, { dailies, boards, variantTallies }: Snapshot): string {
  if (boards.size > 0) return 'months';
  if (variantTallies.size > 0) return 'variantTallies';
  if (!quarterOf(key)) return 'others';
  // A release that knows no removals does not rank a quarter that holds nothing else.
  return dailies.size > 0 ? 'quarters' : 'gameless';
}

/**
 * The order in which room is given out: recent play, settings and tallies, old results, old boards, and then the
 * other modes. Every release must put the items that it knows in the same order, so each language has its own
 * recent quarters.
 */
export function stepsByPriority(wanted: Map<string, Snapshot>): Step[] {
  const ranked = [...wanted]
    .map(([key, content]) => {
      const firstDay = (quarterOf(key) ?? monthOf(key))?.firstDay ?? '';
      return { key, group: groupOf(key, content), rank: firstDay + key };
    })
    .sort((a, b) => compareText(b.rank, a.rank));
  const keysIn = (name: string): string[] =>
    ranked.flatMap(({ key, group }) => (group === name ? [key] : []));

  const quarters = keysIn('quarters');
  const byLanguage = Map.groupBy(quarters, (key) => quarterOf(key)?.language);
  const recent = new Set([...byLanguage.values()].flatMap((keys) => keys.slice(0, RECENT_QUARTERS)));
  const older = quarters.filter((key) => !recent.has(key));
  return [
    ...steps(
      quarters.filter((key) => recent.has(key)),
      thinned,
      withoutUnknownFields,
    ),
    ...steps(keysIn('others').reverse(), whole),
    ...steps(older, thinned),
    ...steps(keysIn('gameless'), whole),
    ...steps(older, withoutUnknownFields),
    ...steps(quarters, whole),
    ...steps(keysIn('variantTallies'), whole),
    ...steps(keysIn('months'), thinned, whole),
  ];
}
