import * as v from 'valibot';
import type { Day } from '../../game/calendar';
import type { Language } from '../../game/language';
import type { Puzzle } from '../../game/track';
import { daySchema, languageSchema, storedObject } from '../schemas';
import { update, type StorageItem } from '../transaction';

const schema = storedObject({
  /** A mode's name. A newer version of Wordish may have stored a mode that this version lacks. */
  mode: v.string(),
  /** It is left out for today. */
  date: v.optional(daySchema),
  /** It is left out for the language that is chosen in Settings. */
  language: v.fallback(v.optional(languageSchema), undefined),
  chosenOn: daySchema,
  /** This makes every choice a change in storage, so other pages hear of it even if the same board is chosen again. */
  chosenAt: v.number(),
});

/** Which board the player chose last. Open pages follow it. */
export type SavedSelection = v.InferOutput<typeof schema>;
export type Selection = Pick<SavedSelection, 'mode' | 'date' | 'language'>;

export const selectionItem: StorageItem<SavedSelection> = { key: 'place', format: { version: 1, schema } };

/** Leaves out today's date and the chosen language, so that the selection follows a new day or a change of language. */
export function selectionOf(
  { kind, date, language }: Omit<Puzzle, 'length'>,
  today: Day,
  chosen: Language,
): Selection {
  return {
    mode: kind,
    date: date !== undefined && date < today ? date : undefined,
    language: language === chosen ? undefined : language,
  };
}

export async function saveSelection({ mode, date, language }: Selection, today: Day): Promise<void> {
  await update(selectionItem, (stored) => ({
    ...stored,
    mode,
    date,
    language,
    chosenOn: today,
    chosenAt: Date.now(),
  }));
}
