import { isWordLength, type Language } from '../game/language';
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

/** Reads a line such as `fled|v|run away quickly|flee` or `zilch|n|nothing at all||model`. */
export async function loadDefinition(language: Language, word: string): Promise<Definition | undefined> {
  if (!isWordLength(word.length)) return undefined;
  const lines = (await loadWordFile(language, word.length, 'definitions')).split('\n');
  const [, code = '', meaning, base, mark] =
    lines.find((line) => line.startsWith(`${word}|`))?.split('|') ?? [];
  if (!isPartCode(code) || !meaning) return undefined;
  return {
    partOfSpeech: PARTS_OF_SPEECH[code],
    meaning,
    ...(base ? { base } : {}),
    ...(mark === 'model' ? { isModelWritten: true } : {}),
  };
}

/** All that a result card says of a word. */
export interface Meaning {
  language: Language;
  word: string;
  definition?: Definition;
}

export async function loadMeaning(language: Language, word: string): Promise<Meaning> {
  return { language, word, definition: await loadDefinition(language, word) };
}
