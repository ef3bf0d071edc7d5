import { isWordLength, type Language } from '../game/language';
import { loadWordFile } from './lists';

export interface Definition {
  partOfSpeech: 'noun' | 'verb' | 'adjective' | 'adverb';
  meaning: string;
  /** For a form of another word, the word that is defined: LEAPT has `leap`. */
  base?: string;
}

const PARTS_OF_SPEECH: Record<string, Definition['partOfSpeech']> = {
  n: 'noun',
  v: 'verb',
  a: 'adjective',
  r: 'adverb',
};

/** Reads a line such as `leapt|v|move forward by leaps and bounds|leap`. Only answers have one. */
export async function loadDefinition(language: Language, word: string): Promise<Definition | undefined> {
  if (!isWordLength(word.length)) return undefined;
  const lines = (await loadWordFile(language, word.length, 'definitions')).split('\n');
  const [, code = '', meaning, base] = lines.find((line) => line.startsWith(`${word}|`))?.split('|') ?? [];
  const partOfSpeech = PARTS_OF_SPEECH[code];
  if (!partOfSpeech || !meaning) return undefined;
  return base ? { partOfSpeech, meaning, base } : { partOfSpeech, meaning };
}
