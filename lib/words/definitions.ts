import { isWordLength, type Language } from '../game/language';
import { loadWordFile } from './lists';
import { isPartCode, PARTS_OF_SPEECH, type PartOfSpeech } from './parts-of-speech';

export interface Definition {
  partOfSpeech: PartOfSpeech;
  meaning: string;
  /** For a form of another word, the word that is defined: LEAPT has `leap`. */
  base?: string;
  /** Set when the wording is a language model's, so that no dictionary is credited with it. */
  isModelWritten?: boolean;
  /** With the accents and capitals that play leaves out, if it has any. */
  spelling?: string;
  /** A word or two of English, for a learner of another language. */
  gloss?: string;
}

/** All that a result card says of a word. */
export interface Meaning {
  language: Language;
  word: string;
  /** One for each spelling that is played as the word, the commoner first. A challenge's word may have none. */
  definitions: Definition[];
}

/** Reads the fields after the word, such as `v|run away quickly|flee` or `n|planta alta||model|árbol|tree`. */
function definitionsIn([code = '', meaning, base, mark, spelling, gloss, ...more]: string[]): Definition[] {
  if (!isPartCode(code) || !meaning) return [];
  const definition = {
    partOfSpeech: PARTS_OF_SPEECH[code],
    meaning,
    ...(base && { base }),
    ...(mark === 'model' && { isModelWritten: true }),
    ...(spelling && { spelling }),
    ...(gloss && { gloss }),
  };
  return [definition, ...definitionsIn(more)];
}

export async function loadMeaning(language: Language, word: string): Promise<Meaning> {
  const file = isWordLength(word.length, language)
    ? await loadWordFile(language, word.length, 'definitions')
    : '';
  const line = file.split('\n').find((one) => one.startsWith(`${word}|`)) ?? '';
  return { language, word, definitions: definitionsIn(line.split('|').slice(1)) };
}
