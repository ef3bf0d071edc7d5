import * as v from 'valibot';
import { languageSchema } from './schemas';
import type { StorageItem } from './transaction';

const schema = v.object({
  language: languageSchema,
  /** The languages that have a finished game. Once `language` is among them, only the player changes it. */
  played: v.array(languageSchema),
});

/**
 * The language of the words until the player chooses one. It is derived from the games and is not synced, so a new
 * install can never change the language of a browser that it syncs with.
 */
export type FirstLanguage = v.InferOutput<typeof schema>;

export const firstLanguageItem: StorageItem<FirstLanguage> = {
  key: 'first-language',
  format: { version: 1, isDerived: true, schema },
};
