import { DAILY_LENGTH, isWordLength, type Language } from '../game/language';
import { loadWordFile } from './lists';
import { isPartCode, PARTS_OF_SPEECH, type PartOfSpeech } from './parts-of-speech';

interface Definition {
  partOfSpeech: PartOfSpeech;
  meaning: string;
  /** For a form of another word, the word that is defined: LEAPT has `leap`. */
  base?: string;
  /** Set when the wording is a language model's, so that WordNet is not credited with it. */
  isModelWritten?: boolean;
}

const fieldsOf = (file: string, word: string): string[] =>
  file
    .split('\n')
    .find((line) => line.startsWith(`${word}|`))
    ?.split('|') ?? [];

/** Reads a line such as `fled|v|run away quickly|flee` or `zilch|n|nothing at all||model`. */
export async function loadDefinition(language: Language, word: string): Promise<Definition | undefined> {
  if (!isWordLength(word.length, language)) return undefined;
  const [, code = '', meaning, base, mark] = fieldsOf(
    await loadWordFile(language, word.length, 'definitions'),
    word,
  );
  if (!isPartCode(code) || !meaning) return undefined;
  return {
    partOfSpeech: PARTS_OF_SPEECH[code],
    meaning,
    ...(base ? { base } : {}),
    ...(mark === 'model' ? { isModelWritten: true } : {}),
  };
}

/** Reads a line such as `arbol|árbol`. English has none. */
async function loadSpelling(language: Language, word: string): Promise<string | undefined> {
  return language === 'en'
    ? undefined
    : fieldsOf(await loadWordFile(language, DAILY_LENGTH, 'spellings'), word)[1];
}

/** All that a result card says of a word. */
export interface Meaning {
  language: Language;
  word: string;
  /** With the accents and capitals that play leaves out, if it has any. */
  spelling?: string;
  definition?: Definition;
}

export async function loadMeaning(language: Language, word: string): Promise<Meaning> {
  const [spelling, definition] = await Promise.all([
    loadSpelling(language, word),
    loadDefinition(language, word),
  ]);
  return { language, word, ...(spelling && { spelling }), definition };
}
