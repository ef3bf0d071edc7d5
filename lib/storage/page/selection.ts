import * as v from 'valibot';
import type { Day } from '../../game/calendar';
import type { Language } from '../../game/language';
import type { Puzzle } from '../../game/track';
import { daySchema, languageSchema } from '../schemas';
import { update, type StorageItem } from '../transaction';

export interface Selection {
  /** A mode's name. A newer version of Wordish may have stored a mode that this version lacks. */
  mode: string;
  /** It is left out for today. */
  date?: Day;
  /** It is left out for the language that is chosen in Settings. */
  language?: Language;
}

/** Which board the player chose last. Open pages follow it. */
export interface SavedSelection extends Selection {
  chosenOn: Day;
  /** This makes every choice a change in storage, so other pages hear of it even if the same board is chosen again. */
  chosenAt: number;
}

export const selectionItem: StorageItem<SavedSelection> = {
  key: 'place',
  format: {
    version: 1,
    schema: v.looseObject({
      mode: v.string(),
      date: v.optional(daySchema),
      language: v.fallback(v.optional(languageSchema), undefined),
      chosenOn: daySchema,
      chosenAt: v.number(),
    }),
  },
};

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
