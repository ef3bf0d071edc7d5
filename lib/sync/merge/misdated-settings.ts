import { isPlausibleTime } from '../../stats/ahead';
import type { SettingField } from '../../storage/entry-schemas';
import { mergeSetting } from './rules';

// The latest choice wins a merge, so one made under a clock that was a year ahead would win for a year.

const timeIn = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

/** Returns the earliest time at which a choice that is stamped in the future can really have been made. */
function earliestChoice({ chosenAt, after }: SettingField, now: number): number {
  const replaced = timeIn(after) ?? 0;
  // `chosenAt` is always believed. Otherwise browsers with different clocks would overrule each other for ever.
  return timeIn(chosenAt) ?? (isPlausibleTime(replaced, now) ? replaced : 0);
}

function laterChoice<T extends SettingField>(ours: T, theirs: T, now: number): T | undefined {
  const winner = mergeSetting(ours, theirs);
  if (isPlausibleTime(winner.changedAt, now) || !Number.isSafeInteger(winner.changedAt + 1)) return undefined;
  const loser = winner === theirs ? ours : theirs;
  const chosenAt = timeIn(loser.chosenAt) ?? loser.changedAt;
  const isLater = isPlausibleTime(chosenAt, now) && chosenAt > earliestChoice(winner, now);
  return isLater ? { ...loser, changedAt: winner.changedAt + 1, chosenAt } : undefined;
}

/**
 * Returns the choices that would lose to a stamp in the future although they were made later. Each gets a stamp that
 * is later still, so it then wins the plain merge in every browser.
 */
export function overruleFutureStamps<T extends SettingField>(
  ours: Map<string, T>,
  theirs: Map<string, T>,
  now: number,
): Map<string, T> {
  const restamped = new Map<string, T>();
  for (const [key, field] of theirs) {
    const own = ours.get(key);
    const later = own && laterChoice(own, field, now);
    if (later) restamped.set(key, later);
  }
  return restamped;
}
