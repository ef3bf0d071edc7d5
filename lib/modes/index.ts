import type { Day } from '../game/calendar';
import { DAILY_LENGTH, isWordLength, LANGUAGE_NAMES, type Language, type WordLength } from '../game/language';
import type { Puzzle, Track } from '../game/track';
import { textLanguage } from '../text/locale';
import { boardsModes } from './boards';
import { challenge, daily, practice } from './classic';
import { evasive } from './evasive';
import type { Mode } from './mode';

/** By the name that their games and tallies have as `kind`. */
export const MODES: Record<string, Mode> = { daily, practice, challenge, ...boardsModes, evasive };

export const isModeName = (name: unknown): name is string =>
  typeof name === 'string' && Object.hasOwn(MODES, name);

/** Undefined too for a name that this version lacks. */
export const countingOf = (name: unknown): Mode['countsIn'] =>
  isModeName(name) ? MODES[name]?.countsIn : undefined;

/** Of a track, a puzzle or a game. */
export function modeOf({ kind }: Pick<Track, 'kind'>): Mode {
  const mode = MODES[kind];
  if (!mode) throw new Error(`There is no mode "${kind}". Add it to MODES.`);
  return mode;
}

/** The dated mode whose calendar goes with this one: itself, the one whose practice it is, or the classic daily. */
export function dailyModeFor(kind: string): string {
  if (countingOf(kind) === 'dailies') return kind;
  return Object.keys(MODES).find((name) => MODES[name]?.practice === kind) ?? 'daily';
}

/** The mode takes what it needs of the player's choices. */
export function puzzleOf(
  kind: string,
  choices: { language: Language; practiceLength: WordLength },
  date: Day,
): Puzzle {
  const { language, practiceLength } = choices;
  const { hasLengths, countsIn } = modeOf({ kind });
  const length = hasLengths && isWordLength(practiceLength, language) ? practiceLength : DAILY_LENGTH;
  return { kind, language, length, ...(countsIn === 'dailies' && { date }) };
}

export const spanLanguages = (all: { track: Track }[]): boolean =>
  new Set(all.map(({ track }) => track.language)).size > 1;

export function withLanguage(name: string, language: Language, isAlwaysNamed = false): string {
  return isAlwaysNamed || language !== textLanguage() ? `${name} · ${LANGUAGE_NAMES[language]}` : name;
}

/** A dated track's name among other dailies. */
export const dailyName = (track: Track, namesLanguage = false): string =>
  withLanguage(modeOf(track).name(), track.language, namesLanguage);

/** Its language is named too, if that is not the interface's or `namesLanguage` is set. */
export function trackName(track: Track, namesLanguage = false): string {
  const mode = modeOf(track);
  return withLanguage(mode.title?.(track) ?? mode.name(), track.language, namesLanguage);
}

/** One game's name in full, for those who cannot see the bar. */
export function puzzleName(puzzle: Puzzle): string {
  const mode = modeOf(puzzle);
  return withLanguage(mode.boards > 1 ? (mode.title?.(puzzle) ?? '') : mode.name(puzzle), puzzle.language);
}
