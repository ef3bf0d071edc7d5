import { dayNumber, type Day } from '../game/calendar';
import { dateRangesOf, includesDate, type DateRanges } from '../game/date-ranges';
import type { DatedGame } from '../game/game';
import type { Language } from '../game/language';
import { gamesIn, type Tally } from '../game/tally';
import { latestPlausibleDay } from './ahead';

// "Start again" deletes nothing. It lists what the browser had at that moment, and the figures leave that out. No
// clock decides what is hidden, so history that is joined or restored later still counts.

/** What one press of "Start again" hides in one mode and language. An entry that lists nothing has been undone. */
export interface RestartEntry {
  /** The entries of one press share this id. */
  id: string;
  kind: string;
  language: Language;
  /** When the button was pressed, in seconds since 1970. */
  at: number;
  /** Milliseconds since 1970. Undo raises it, and only the entries of an id with the highest value apply. */
  changedAt: number;
  /** The dates of the hidden dailies. */
  dates?: DateRanges;
  /** The hidden counts of each tally, by its id, in the form that `tallyCountsOf` gives. */
  tallies?: Record<string, number[]>;
  /** The `savedAt` of each hidden record, which stays the same when the record is renamed or corrected. */
  records?: number[];
}

/** All the restarts that apply, taken together. */
export interface Restart {
  /** The id and the time are those of the latest press, which is the one that Undo takes back. */
  id: string;
  at: number;
  entries: RestartEntry[];
}

type Named = Pick<RestartEntry, 'kind' | 'language'>;

/** What a restart is to hide. */
export interface HiddenHistory {
  dailies: (Named & { date: Day })[];
  tallies: (Named & { id: string; counts: number[] })[];
  records: { language: Language; savedAt: number }[];
}

/** A tally's wins by number of guesses, then its losses, then its games with a hint. */
export const tallyCountsOf = ({
  wins,
  losses,
  hinted,
}: Pick<Tally, 'wins' | 'losses' | 'hinted'>): number[] => [...wins, losses, hinted];

export const gamesInCounts = (counts: readonly number[]): number =>
  counts.slice(0, -1).reduce((total, count) => total + count, 0);

/** Makes one entry for each mode and language that has something to hide. */
export function restartEntries(
  press: Pick<RestartEntry, 'id' | 'at' | 'changedAt'>,
  hidden: HiddenHistory,
): RestartEntry[] {
  const records = hidden.records.map((record) => ({ ...record, kind: 'daily' }));
  const all = [...hidden.dailies, ...hidden.tallies, ...records];
  const tracks = new Map(all.map(({ kind, language }) => [`${kind}:${language}`, { kind, language }]));
  return [...tracks.values()].map((track) => {
    const isOwn = ({ kind, language }: Named): boolean => kind === track.kind && language === track.language;
    const dates = dateRangesOf(hidden.dailies.filter(isOwn).map(({ date }) => date));
    const tallies = hidden.tallies.filter(isOwn).map(({ id, counts }) => [id, counts]);
    const times = records.filter(isOwn).map(({ savedAt }) => savedAt);
    return {
      ...press,
      ...track,
      ...(dates && { dates }),
      ...(tallies.length > 0 && { tallies: Object.fromEntries(tallies) }),
      ...(times.length > 0 && { records: [...new Set(times)].sort((a, b) => a - b) }),
    };
  });
}

/** Empties the entries of these restarts. They stay in the list, or another browser's copy would bring them back. */
export function withRestartsUndone(
  entries: readonly RestartEntry[],
  ids: string[],
  now: number,
): RestartEntry[] {
  const changedAt = nextChangeTime(entries, now);
  return entries.map((entry) => {
    const { id, kind, language, at } = entry;
    return ids.includes(id) ? { id, kind, language, at, changedAt } : entry;
  });
}

/** A change must outrank all the earlier ones, even those stamped by a clock that was ahead. */
export function nextChangeTime(entries: readonly RestartEntry[], now: number): number {
  return entries.reduce((latest, { changedAt }) => Math.max(latest, changedAt + 1), now);
}

/** Leaves out the entries that were undone, and sorts the rest with the latest press last. */
export function activeEntries(entries: readonly RestartEntry[]): RestartEntry[] {
  const isCurrent = ({ id, changedAt }: RestartEntry): boolean =>
    !entries.some((other) => other.id === id && other.changedAt > changedAt);
  const nameOf = ({ id, kind, language }: RestartEntry): string => `${id} ${kind} ${language}`;
  return entries
    .filter((entry) => (entry.dates ?? entry.tallies ?? entry.records) && isCurrent(entry))
    .sort((a, b) => a.changedAt - b.changedAt || a.at - b.at || (nameOf(a) < nameOf(b) ? -1 : 1));
}

/** A restart made under a clock that was ahead may list dates that are still to be played, so it does not apply. */
export function isRestartAhead({ at }: RestartEntry, today: Day): boolean {
  return Math.floor(at / 86_400) > dayNumber(latestPlausibleDay(today));
}

export function restartInForce(all: readonly RestartEntry[], today: Day): Restart | undefined {
  const entries = activeEntries(all).filter((entry) => !isRestartAhead(entry, today));
  const latest = entries.at(-1);
  return latest && { id: latest.id, at: latest.at, entries };
}

export function hidesDaily(restart: Restart | undefined, game: DatedGame): boolean {
  const listsGame = ({ kind, language, dates }: RestartEntry): boolean =>
    kind === game.kind && language === game.language && dates !== undefined && includesDate(dates, game.date);
  return restart?.entries.some(listsGame) ?? false;
}

export function hidesRecord(restart: Restart | undefined, { savedAt }: { savedAt: number }): boolean {
  return restart?.entries.some(({ records }) => records?.includes(savedAt)) ?? false;
}

function tallyAfter(tally: Tally, entry: RestartEntry): Tally {
  const hidden = entry.tallies?.[tally.id];
  if (!hidden) return tally;
  const counts = tallyCountsOf(tally).map((count, index) => Math.max(0, count - (hidden[index] ?? 0)));
  const [losses = 0, hinted = 0] = counts.slice(tally.wins.length);
  const rest = { ...tally, wins: counts.slice(0, tally.wins.length), losses, hinted };
  const streak = Math.min(tally.streak, gamesIn(rest));
  // A browser that has not heard of the restart has noted no best streak since, so its current one is used.
  const noted = tally.sinceRestarts?.find(({ at }) => at === entry.at)?.maxStreak ?? 0;
  return { ...rest, streak, maxStreak: Math.max(streak, noted) };
}

/** The tally without the games that a restart hides. Where several do, the one that hides the most decides. */
export function tallySinceRestart(tally: Tally, restart: Restart | undefined): Tally {
  return (restart?.entries ?? [])
    .map((entry) => tallyAfter(tally, entry))
    .reduce((least, other) => (gamesIn(other) < gamesIn(least) ? other : least), tally);
}

/** Counts cannot tell the best streak since a restart, so a tally notes that as each game is added. */
export function withRestartsNoted(before: Tally, after: Tally, entries: readonly RestartEntry[]): Tally {
  const sinceRestarts = activeEntries(entries)
    .filter(({ tallies }) => tallies?.[before.id])
    .map((entry) => {
      const since = tallyAfter(before, entry);
      return { at: entry.at, maxStreak: Math.max(since.maxStreak, after.streak > 0 ? since.streak + 1 : 0) };
    });
  return { ...after, sinceRestarts: sinceRestarts.length > 0 ? sinceRestarts : undefined };
}
