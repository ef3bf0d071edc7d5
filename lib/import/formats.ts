import { addDays, dayNumber, dayOf, isDay, type Day } from '../game/calendar';
import { LANGUAGE_CODES, type Language } from '../game/language';
import { CLASSIC } from '../game/rules';
import { dayAt, type Scores } from '../stats/record-scores';
import { isFields, type Fields } from '../sync/merge/json';
import { DISTRIBUTION_FIELDS, draftFromScores, emptyDraft, type Draft } from './draft';
import { WORDLE_DAY_ZERO } from './games';

/** Statistics as one game stores them. The figures are unchecked, so that the form can show what is wrong. */
export interface FoundStatistics {
  draft: Draft;
  /** The total of wins that the game stored, which may differ from the sum of its bars. */
  wins?: number;
  /** How many results have no usable date or score, or repeat a date. */
  unusable?: number;
  inOtherLanguages?: number;
  /** Nested objects that were read as part of this one, and must not count as further statistics. */
  covers?: unknown[];
}

type FormatReader = (
  json: Fields,
  context: { language: Language; today: Day },
) => FoundStatistics | undefined;

const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
const textOf = (value: unknown): string => (['number', 'string'].includes(typeof value) ? `${value}` : '');
const barsOf = (guesses: unknown): unknown[] =>
  DISTRIBUTION_FIELDS.map((_, row) => fieldsOf(guesses)[row + 1]);

function positiveInteger(value: unknown, below: number): number | undefined {
  const number = Number(textOf(value));
  return Number.isInteger(number) && number > 0 && number < below ? number : undefined;
}

/** Finds the local date of a time in milliseconds since 1970, or of an ISO date. */
function localDayOf(value: unknown): Day | undefined {
  if (typeof value === 'string' && isDay(value)) return value;
  const day = dayOf(
    new Date(positiveInteger(value, Infinity) ?? (/^\d{4}-/.test(textOf(value)) ? textOf(value) : NaN)),
  );
  return isDay(day) ? day : undefined;
}

function draftFrom(name: string, bars: unknown[], totals: unknown[], lastWin: Day = ''): Draft {
  const [played = '', streak = '', maxStreak = ''] = totals.map(textOf);
  const wins = Object.fromEntries(DISTRIBUTION_FIELDS.map((bar, row) => [bar, textOf(bars[row])]));
  return { ...emptyDraft(name), ...wins, played, streak, maxStreak, lastWin };
}

/** Returns the date of the last game if a streak is alive, because only then was that game a win. */
const ifAlive = (streak: unknown, lastGame?: Day): Day | undefined =>
  positiveInteger(streak, Infinity) ? lastGame : undefined;

function wordleFrom(stats: Fields, lastWin?: Day): FoundStatistics | undefined {
  const { gamesPlayed, gamesWon, guesses, currentStreak, maxStreak, lastWonDayOffset } = stats;
  if (gamesPlayed === undefined || !isFields(guesses)) return undefined;
  const puzzle = positiveInteger(lastWonDayOffset, 100_000);
  const date = lastWin ?? (puzzle === undefined ? undefined : addDays(WORDLE_DAY_ZERO, puzzle));
  return {
    draft: draftFrom('Wordle', barsOf(guesses), [gamesPlayed, currentStreak, maxStreak], date),
    wins: positiveInteger(gamesWon, Infinity),
  };
}

const nytAccount: FormatReader = ({ totalStats, calculatedStats, legacyStats }) => {
  const streaks = fieldsOf(calculatedStats);
  if (!isFields(totalStats) && !isFields(calculatedStats)) return undefined;
  const found = wordleFrom(
    { ...fieldsOf(legacyStats), ...fieldsOf(totalStats), ...streaks },
    localDayOf(streaks.lastWonPrintDate),
  );
  return found && { ...found, covers: [totalStats, legacyStats] };
};

const nytDevice: FormatReader = ({ stats, game }) => {
  const lastGame = localDayOf(fieldsOf(fieldsOf(game).timestamps).lastCompleted);
  const found = wordleFrom(fieldsOf(stats), ifAlive(fieldsOf(stats).currentStreak, lastGame));
  return found && { ...found, covers: [stats] };
};

const reactle: FormatReader = ({ winDistribution, totalGames, currentStreak, bestStreak }) =>
  Array.isArray(winDistribution) && totalGames !== undefined
    ? { draft: draftFrom('Reactle', winDistribution, [totalGames, currentStreak, bestStreak]) }
    : undefined;

const wordlePlus: FormatReader = ({ played, guesses, streak, maxStreak, lastGame }) => {
  if (played === undefined || !isFields(guesses)) return undefined;
  // Wordle+ stores the local date as the time of its midnight in UTC.
  const time = positiveInteger(lastGame, 1e14);
  const date = time === undefined ? undefined : dayAt(Math.floor(time / 86_400_000));
  return { draft: draftFrom('Wordle+', barsOf(guesses), [played, streak, maxStreak], ifAlive(streak, date)) };
};

const isResultList = (list: unknown): list is unknown[] =>
  Array.isArray(list) && list.some((entry) => isFields(entry) && 'won' in entry && 'attempts' in entry);

const wordleGlobal: FormatReader = (json, { language: played, today }) => {
  const lists = Object.values(json).filter(isResultList);
  if (lists.length === 0) return undefined;
  const listIn = (code: Language): unknown[] => lists.find((list) => list === json[code]) ?? [];
  // Prefer the language that the player plays in Wordish, and then the one with the most results.
  const byResults = LANGUAGE_CODES.toSorted((a, b) => listIn(b).length - listIn(a).length);
  const language = [played, ...byResults].find((code) => listIn(code).length > 0) ?? played;
  const own = listIn(language);
  const scores: Scores = new Map();
  for (const { won, attempts, date } of own.map(fieldsOf)) {
    const day = localDayOf(date);
    const score = won === true ? positiveInteger(attempts, CLASSIC.rows + 1) : won === false ? 0 : undefined;
    const number = day && day >= WORDLE_DAY_ZERO && day <= today ? dayNumber(day) : -1;
    if (number >= 0 && score !== undefined && !scores.has(number)) scores.set(number, score);
  }
  return {
    draft: draftFromScores('Wordle Global', scores, language),
    unusable: own.length - scores.size,
    inOtherLanguages: lists.reduce((count, list) => count + list.length, -own.length),
  };
};

/** Each reads one game's stored statistics, and returns undefined for any other JSON. */
export const FORMAT_READERS: FormatReader[] = [
  ...[nytAccount, nytDevice, reactle, wordlePlus, wordleGlobal],
  (json) => wordleFrom(json),
];
