import { isEqual, omit, union } from 'es-toolkit';
import type { Moment } from '../../game/calendar';
import { unionOfRanges } from '../../game/date-ranges';
import { DIFFICULTIES } from '../../game/difficulty';
import { isOver, triesOf, type DatedGame, type Game } from '../../game/game';
import { orderedStarts, type Removal } from '../../game/removal';
import { gamesIn, type Tally } from '../../game/tally';
import { modeOf } from '../../modes';
import { gamesInCounts, type RestartEntry } from '../../stats/restart';
import type { SettingField } from '../../storage/entry-schemas';
import { canonicalJson } from './canonical-json';
import { compareText, type Fields } from './json';

/** Joins two copies of one entry. It returns `ours` itself when `theirs` adds nothing, which is how callers know that nothing changed. */
export type Merge<T> = (ours: T, theirs: T) => T;

/** Ranks two copies. It is positive if the first wins, and 0 only if they agree on every field that this version knows. */
type Order<T> = (a: T, b: T) => number;

function earlier(a: Moment = '', b: Moment = ''): number {
  return a === b ? 0 : Date.parse(b) - Date.parse(a) || compareText(a, b);
}

/** A finished game beats an unfinished one. Of two finished games the first to end wins, and otherwise the longer one. */
const furtherOf = (a: Game, b: Game): number =>
  Number(isOver(a)) - Number(isOver(b)) ||
  (isOver(a)
    ? earlier(a.endedAt, b.endedAt) || triesOf(b, modeOf(b)) - triesOf(a, modeOf(a))
    : a.guesses.length - b.guesses.length);

// Guesses are compared last, so the same result wins whether or not they were left out for lack of room.
const dailyOrder: Order<DatedGame> = (a, b) =>
  furtherOf(a, b) ||
  DIFFICULTIES.indexOf(b.difficulty) - DIFFICULTIES.indexOf(a.difficulty) ||
  earlier(a.startedAt, b.startedAt) ||
  compareText(a.answer, b.answer) ||
  a.guesses.length - b.guesses.length ||
  compareText(a.guesses.join(), b.guesses.join());

const figuresOf = ({ language, length, wins, losses, hinted, streak, maxStreak, lastWin }: Tally): string =>
  [language, length, wins, losses, hinted, streak, maxStreak, lastWin].join();

// A closed tally has given its later games to other tallies, so it beats any copy that still has them.
const tallyOrder: Order<Tally> = (a, b) =>
  Number(a.isClosed === true) - Number(b.isClosed === true) ||
  (gamesIn(a) - gamesIn(b)) * (a.isClosed ? -1 : 1) ||
  earlier(b.lastPlayedAt, a.lastPlayedAt) ||
  compareText(figuresOf(a), figuresOf(b));

const settingOrder: Order<SettingField> = (a, b) =>
  a.changedAt - b.changedAt || compareValues(a.value, b.value);

/** Ranks any two values. The longer JSON wins, so a value with fields added beats the one without them. */
function compareValues(a: unknown, b: unknown): number {
  if (a === b || JSON.stringify(a) === JSON.stringify(b)) return 0;
  const first = canonicalJson(a);
  const second = canonicalJson(b);
  return first.length - second.length || compareText(first, second);
}

function combineFields<T extends object>(ours: T, theirs: T): T {
  const gained = Object.entries(theirs).filter(([name, value]) => {
    const own = Object.hasOwn(ours, name) ? (ours as Fields)[name] : undefined;
    return compareValues(value, own) > 0;
  });
  return gained.length === 0 ? ours : { ...ours, ...Object.fromEntries(gained) };
}

/** The better copy wins whole. Copies that tie are combined, so that no field added by a later version is lost. */
function mergeBy<T extends object>(order: Order<T>): Merge<T> {
  return (ours, theirs) => {
    const lead = order(ours, theirs);
    if (lead === 0) return combineFields(ours, theirs);
    return lead > 0 ? ours : theirs;
  };
}

export const mergeDaily = mergeBy(dailyOrder);
export const mergeTally = mergeBy(tallyOrder);
export const mergeSetting = <T extends SettingField>(ours: T, theirs: T): T =>
  mergeBy<T>(settingOrder)(ours, theirs);

export const mergeRemoval: Merge<Removal> = (ours, theirs) => {
  const starts = orderedStarts([...ours.starts, ...theirs.starts]);
  const merged = { ...combineFields(ours, theirs), starts };
  return isEqual(merged, ours) ? ours : merged;
};

/**
 * The entry that was changed last wins, which is how Undo spreads. Two with one time are the same old restart as two
 * browsers migrated it, each from its own history, so they hide what either hides.
 */
export const mergeRestart: Merge<RestartEntry> = (ours, theirs) => {
  const lead = ours.changedAt - theirs.changedAt || ours.at - theirs.at;
  if (lead !== 0) return lead > 0 ? ours : theirs;
  const dates = unionOfRanges(ours.dates, theirs.dates);
  const records = union(ours.records ?? [], theirs.records ?? []).sort((a, b) => a - b);
  // Where both list a tally, the counts with more games come last and so are the ones that stay.
  const tallies = [ours, theirs]
    .flatMap((entry) => Object.entries(entry.tallies ?? {}))
    .sort(([, a], [, b]) => gamesInCounts(a) - gamesInCounts(b) || compareValues(a, b));
  const merged = {
    ...omit(combineFields(ours, theirs), ['dates', 'tallies', 'records']),
    ...(dates && { dates }),
    ...(tallies.length > 0 && { tallies: Object.fromEntries(tallies) }),
    ...(records.length > 0 && { records }),
  };
  return isEqual(merged, ours) ? ours : merged;
};
