import * as v from 'valibot';
import type { Meaning } from '../../words/definitions';
import { PARTS_OF_SPEECH } from '../../words/parts-of-speech';
import { languageSchema } from '../schemas';
import type { StorageItem } from '../transaction';

const optionalText = v.optional(v.string());

const schema = v.object({
  language: languageSchema,
  word: v.string(),
  definitions: v.array(
    v.object({
      partOfSpeech: v.picklist(Object.values(PARTS_OF_SPEECH)),
      meaning: v.string(),
      base: optionalText,
      isModelWritten: v.optional(v.boolean()),
      spelling: optionalText,
      gloss: optionalText,
    }),
  ),
});

/** The meaning of today's word, stored once the daily is over so that a page can show it without loading the definitions. */
export const meaningItem: StorageItem<Meaning> = {
  key: 'meaning',
  format: { version: 2, isDerived: true, schema },
};
