import { isDay, type Day } from '../game/calendar';
import type { Language } from '../game/language';
import { figuresFromScores, type Scores } from '../stats/record-scores';
import { gamesInRecord, LARGEST_FIGURE, type ImportedFigures, type ImportedRecord } from '../stats/records';
import { sum } from '../stats/stats';
import type { text } from '../text/catalogue';

/** The fields for the guess distribution: wins in one guess, in two, and so on. */
export const DISTRIBUTION_FIELDS = ['bar1', 'bar2', 'bar3', 'bar4', 'bar5', 'bar6'] as const;
export const TOTAL_FIELDS = ['played', 'streak', 'maxStreak'] as const;
export const FIELDS = ['name', ...TOTAL_FIELDS, ...DISTRIBUTION_FIELDS, 'lastWin'] as const;

// These keep the records to a small part of the room in browser sync.
export const MOST_RECORDS = 6;
export const LONGEST_NAME = 24;

export type Field = (typeof FIELDS)[number];

/** A record as the form holds it. Its figures are text, and may be invalid. */
export type Draft = Record<Field, string> &
  Pick<ImportedRecord, 'language' | 'runs' | 'lossDates' | 'undatedTo'> & { scores?: Scores };

export type NamedFigures = Omit<ImportedRecord, 'savedAt'>;

/** What is wrong with a field. It is the key of the message that says so. */
export type FieldError = keyof typeof text.bring.faults;

export interface DraftCheck {
  faults: Partial<Record<Field, FieldError>>;
  /** The sum of the bars. */
  won: number;
  /** The record to save, which is present only if there is no fault. */
  record?: NamedFigures;
}

const tidyName = (name: string): string =>
  name
    .toWellFormed()
    .normalize('NFC')
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** A record's identity: its language and name, ignoring case and spaces. */
export const recordId = ({ name, language }: Pick<Draft, 'name' | 'language'>): string =>
  `${language}:${tidyName(name).toLowerCase().replaceAll(' ', '')}`;

export function emptyDraft(name: string, language: Language = 'en'): Draft {
  const fields = Object.fromEntries(FIELDS.map((field) => [field, ''])) as Record<Field, string>;
  return { ...fields, name, language };
}

export function draftOf(name: string, figures: ImportedFigures, language?: Language): Draft {
  const { wins, streak, maxStreak, lastWin = '', runs, lossDates, undatedTo } = figures;
  return {
    ...emptyDraft(name, language),
    ...Object.fromEntries(DISTRIBUTION_FIELDS.map((bar, row) => [bar, String(wins[row] ?? 0)])),
    ...{ played: String(gamesInRecord(figures)), streak: String(streak), maxStreak: String(maxStreak) },
    ...{ lastWin, runs, lossDates, undatedTo },
  };
}

/** The draft keeps the dated results too, so that they can extend a record that is already there. */
export function draftFromScores(name: string, scores: Scores, language: Language): Draft {
  return { ...draftOf(name, figuresFromScores(scores), language), scores };
}

/** Parses a count with any thousands separator. An empty field gives 0, and anything invalid gives NaN. */
function countOf(typed: string): number {
  const plain = typed.normalize('NFKC').replace(/\p{Bidi_Control}/gu, '');
  const digits = plain.trim().replace(/(?<=^\d{1,3})[\s,.'’](?=\d{3}$)/, '');
  return /^\d*$/.test(digits) && Number(digits) <= LARGEST_FIGURE ? Number(digits) : NaN;
}

function nameFault(name: string, hasRoom: boolean): FieldError | undefined {
  if (name === '') return 'no-name';
  if (name.length > LONGEST_NAME) return 'long-name';
  return hasRoom ? undefined : 'too-many';
}

function dateFault(lastWin: string, streak: number, today: Day): FieldError | undefined {
  // Without the date of the last win, we could not tell whether the streak is still alive.
  if (lastWin === '') return streak > 0 ? 'no-date' : undefined;
  if (!isDay(lastWin) || lastWin < '1970') return 'not-a-date';
  return lastWin > today ? 'future' : undefined;
}

export function checkDraft(draft: Draft, today: Day, hasRoom = true): DraftCheck {
  const name = tidyName(draft.name);
  const wins = DISTRIBUTION_FIELDS.map((bar) => countOf(draft[bar]));
  const [played = 0, streak = 0, maxStreak = 0] = TOTAL_FIELDS.map((field) => countOf(draft[field]));
  const won = sum(wins);
  const faults: DraftCheck['faults'] = {};
  const note = (field: Field, fault: FieldError | false | undefined): void => {
    if (fault) faults[field] ??= fault;
  };

  note('name', nameFault(name, hasRoom));
  for (const field of [...TOTAL_FIELDS, ...DISTRIBUTION_FIELDS])
    note(field, Number.isNaN(countOf(draft[field])) && 'not-a-count');
  note('played', won > played ? 'below-bars' : played === 0 && 'no-games');
  note('streak', streak > won ? 'above-wins' : streak > maxStreak && 'above-max');
  note('maxStreak', maxStreak > won && 'above-wins');
  note('lastWin', dateFault(draft.lastWin, streak, today));
  if (Object.keys(faults).length > 0) return { faults, won };

  const { language, lastWin, runs, lossDates, undatedTo } = draft;
  const figures = { wins, losses: played - won, streak, maxStreak, ...(lastWin && { lastWin, runs }) };
  return { faults, won, record: { name, language, ...figures, lossDates, undatedTo } };
}
