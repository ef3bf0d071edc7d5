import type { Day } from '../game/calendar';
import { DAILY_LENGTH, isWordLength, LANGUAGE_NAMES, type Language, type WordLength } from '../game/language';
import type { Puzzle, Track } from '../game/track';
import { textLanguage } from '../text/locale';
import { boardsModes } from './boards';
import { challenge, daily, practice } from './classic';
import { evasive } from './evasive';
import type { Mode } from './mode';

/** Every mode, by the name that its games and tallies store as `kind`. */
export const MODES: Record<string, Mode> = { daily, practice, challenge, ...boardsModes, evasive };

export const isModeName = (name: unknown): name is string =>
  typeof name === 'string' && Object.hasOwn(MODES, name);

/**
 * Whether a mode is counted in `dailies` or `tallies`. It is undefined for an uncounted mode, and for an unknown name.
 */
export const countsInOf = (name: unknown): Mode['countsIn'] =>
  isModeName(name) ? MODES[name]?.countsIn : undefined;

/** Looks up the mode of a track, a puzzle or a game. */
export function modeOf({ kind }: Pick<Track, 'kind'>): Mode {
  const mode = MODES[kind];
  if (!mode) throw new Error(`There is no mode "${kind}". Add it to MODES.`);
  return mode;
}

/**
 * The daily mode that belongs with a mode: the mode itself, the daily that it is practice for, or else the classic
 * daily.
 */
export function dailyModeFor(kind: string): string {
  if (countsInOf(kind) === 'dailies') return kind;
  return Object.keys(MODES).find((name) => MODES[name]?.practice === kind) ?? 'daily';
}

/** The puzzle to open for a mode. The chosen length and the date are used only if the mode has them. */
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

/** Whether the items' tracks are in more than one language. */
export const hasSeveralLanguages = (all: { track: Track }[]): boolean =>
  new Set(all.map(({ track }) => track.language)).size > 1;

export function withLanguageName(name: string, language: Language, isAlwaysNamed = false): string {
  return isAlwaysNamed || language !== textLanguage() ? `${name} · ${LANGUAGE_NAMES[language]}` : name;
}

/** The short name of a daily track, for a list of dailies. */
export const dailyName = (track: Track, namesLanguage = false): string =>
  /**
   * Appends the language to a name, as in "Daily · Deutsch", if it is not the interface's or `isAlwaysNamed` is set.
   */
  withLanguageName(modeOf(track).name(), track.language, namesLanguage);

/**
 * The title of a track's statistics. It names the language if that is not the interface's, or if `namesLanguage` is
 * set.
 */
export function trackName(track: Track, namesLanguage = false): string {
  const mode = modeOf(track);
  return withLanguageName(mode.title?.(track) ?? mode.name(), track.language, namesLanguage);
}

/** A puzzle's full name for screen readers, which includes what the mode bar shows visually. */
export function puzzleName(puzzle: Puzzle): string {
  const mode = modeOf(puzzle);
  return withLanguageName(
    mode.boards > 1 ? (mode.title?.(puzzle) ?? '') : mode.name(puzzle),
    puzzle.language,
  );
}
