import * as v from 'valibot';
import type { Language } from '../game/language';
import { languageSchema } from './schemas';
import type { StorageItem } from './transaction';

/**
 * The language of the words until the player chooses one. It is derived from the games and is not synced, so a new
 * install can never change the language of a browser that it syncs with.
 */
export interface FirstLanguage {
  language: Language;
  /** The languages that have a finished game. Once `language` is among them, only the player changes it. */
  played: Language[];
}

export const firstLanguageItem: StorageItem<FirstLanguage> = {
  key: 'first-language',
  format: {
    version: 1,
    isDerived: true,
    schema: v.object({ language: languageSchema, played: v.array(languageSchema) }),
  },
};
