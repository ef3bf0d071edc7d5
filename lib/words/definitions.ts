import { toTileLetters } from '../game/alphabets';
import { DAILY_LENGTH, isWordLength, type Language } from '../game/language';
import { loadWordFile } from './lists';
import { isPartCode, PARTS_OF_SPEECH, type PartOfSpeech } from './parts-of-speech';
import { splitWordList } from './text';

export interface Definition {
  partOfSpeech: PartOfSpeech;
  meaning: string;
  /** For an inflected word, the base form that the meaning describes: LEAPT has `leap`. */
  base?: string;
  /** Set when a language model wrote the meaning, so that no dictionary is credited with it. */
  isModelWritten?: boolean;
  /** The word with its accents and capitals, if that differs from how it is played. */
  spelling?: string;
  /** A short English translation, for a player who is learning the language. */
  gloss?: string;
}

/** Everything that the result card says about a word. */
export interface Meaning {
  language: Language;
  word: string;
  /** One for each spelling that is played as this word, commonest first. A challenge's word may have none. */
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

/** For each word as it is played, its proper spellings, each with its English gloss if it has one. */
export type Glossary = ReadonlyMap<string, Pick<Definition, 'spelling' | 'gloss'>[]>;

/** Loads the glossary of every word that the coach can list. English has none, as it needs no accents or glosses. */
export async function loadGlossary(language: Language): Promise<Glossary> {
  const glossary = new Map<string, Pick<Definition, 'spelling' | 'gloss'>[]>();
  if (language === 'en') return glossary;
  const linesOf = async (name: string): Promise<string[]> =>
    splitWordList(await loadWordFile(language, DAILY_LENGTH, name));
  // Only answers have definitions, so the coach's other words have a file of spellings.
  const [spellings, definitions] = await Promise.all([linesOf('spellings'), linesOf('definitions')]);
  for (const spelling of spellings) glossary.set(toTileLetters(language, spelling), [{ spelling }]);
  for (const line of definitions) {
    const [word = '', ...fields] = line.split('|');
    glossary.set(word, definitionsIn(fields));
  }
  return glossary;
}
