import { canonicalJson } from '../../merge/canonical-json';
import type { Fields } from '../../merge/json';
import { entryCount, mergeSnapshots, snapshotOf, withoutRemoved, type Snapshot } from '../../merge/snapshot';
import { encodeItem, splitIntoItems, type SyncStorage } from './items';
import { stepsByPriority, keepEverything, type PriorityStep } from './priority';
import { QuotaBudget, quotaBytesOf, SYNC_QUOTA, type Quota } from './quota';

export interface WritePlan {
  set: Fields;
  remove: string[];
  /** How many dailies are sent as results alone, without their guesses. */
  thinned: number;
  /** How many entries there is no room for. */
  omitted: number;
}

type Chosen = Map<string, { content: Snapshot; value: unknown }>;

/**
 * Each step takes all that this browser knows for a key if that fits, and otherwise what is there already. So a plan
 * only ever improves on what is there, and browsers that know different things cannot undo each other for ever.
 */
function follow(
  steps: PriorityStep[],
  wanted: Map<string, Snapshot>,
  remote: SyncStorage,
  quota: Quota,
): { chosen: Chosen; allFitted: boolean } {
  const budget = new QuotaBudget(quota);
  for (const [key, value] of Object.entries(remote.raw))
    if (!wanted.has(key)) budget.reserve(key, quotaBytesOf(key, value));
  const chosen: Chosen = new Map();
  const admit = (key: string, content: Snapshot): boolean => {
    const value = encodeItem(key, { content, unknown: remote.items.get(key)?.unknown ?? {} });
    const fits = budget.admit(key, quotaBytesOf(key, value));
    if (fits) chosen.set(key, { content, value });
    return fits;
  };

  let allFitted = true;
  for (const [key, reduce] of steps) {
    const ours = wanted.get(key) ?? snapshotOf();
    if (admit(key, reduce(ours))) continue;
    allFitted = false;
    const theirs = remote.items.get(key)?.content;
    const sofar = chosen.get(key)?.content ?? snapshotOf();
    if (theirs) admit(key, mergeSnapshots(sofar, reduce(withoutRemoved(theirs, sofar.removals))));
  }
  return { chosen, allFitted };
}

/** Plans the writes after which browser sync holds as much of `known` as fits. `known` must include all that it holds now. */
export function planWrites(known: Snapshot, remote: SyncStorage, quota = SYNC_QUOTA): WritePlan {
  const wanted = splitIntoItems(known, remote);
  for (const key of remote.newer) wanted.delete(key);
  const everything = follow(
    [...wanted.keys()].map((key) => [key, keepEverything]),
    wanted,
    remote,
    quota,
  );
  const { chosen } = everything.allFitted
    ? everything
    : follow(stepsByPriority(wanted), wanted, remote, quota);

  const plan: WritePlan = { set: {}, remove: [], thinned: 0, omitted: 0 };
  for (const [key, all] of wanted) {
    const { content = snapshotOf(), value } = chosen.get(key) ?? {};
    plan.omitted += entryCount(all) - entryCount(content);
    plan.thinned += [...content.dailies.values()].filter((game) => game.result).length;
    if (canonicalJson(value) === canonicalJson(remote.raw[key])) continue;
    if (value) plan.set[key] = value;
    else plan.remove.push(key);
  }
  return plan;
}
