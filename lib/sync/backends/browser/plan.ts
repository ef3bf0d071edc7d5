import { canonical, type Fields } from '../../merge/json';
import { entryCount, mergeSnapshots, snapshotOf, withoutRemoved, type Snapshot } from '../../merge/snapshot';
import { encodeItem, splitIntoItems, type Remote } from './items';
import { stepsByPriority, whole, type Step } from './priority';
import { Budget, bytesOf, SYNC_QUOTA, type Quota } from './quota';

export interface Plan {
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
  steps: Step[],
  wanted: Map<string, Snapshot>,
  remote: Remote,
  quota: Quota,
): { chosen: Chosen; allFitted: boolean } {
  const budget = new Budget(quota);
  for (const [key, value] of Object.entries(remote.raw))
    if (!wanted.has(key)) budget.reserve(key, bytesOf(key, value));
  const chosen: Chosen = new Map();
  const admit = (key: string, content: Snapshot): boolean => {
    const value = encodeItem(key, { content, unknown: remote.items.get(key)?.unknown ?? {} });
    const fits = budget.admit(key, bytesOf(key, value));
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
export function planWrites(known: Snapshot, remote: Remote, quota = SYNC_QUOTA): Plan {
  const wanted = splitIntoItems(known, remote);
  for (const key of remote.newer) wanted.delete(key);
  const everything = follow(
    [...wanted.keys()].map((key) => [key, whole]),
    wanted,
    remote,
    quota,
  );
  const { chosen } = everything.allFitted
    ? everything
    : follow(stepsByPriority(wanted), wanted, remote, quota);

  const plan: Plan = { set: {}, remove: [], thinned: 0, omitted: 0 };
  for (const [key, all] of wanted) {
    const { content = snapshotOf(), value } = chosen.get(key) ?? {};
    plan.omitted += entryCount(all) - entryCount(content);
    plan.thinned += [...content.dailies.values()].filter((game) => game.result).length;
    if (canonical(value) === canonical(remote.raw[key])) continue;
    if (value) plan.set[key] = value;
    else plan.remove.push(key);
  }
  return plan;
}
