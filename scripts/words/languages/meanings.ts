import { isPartCode } from '../../../lib/words/parts-of-speech';
import { IDEAL_LENGTH } from '../gloss';
import { contentLines } from '../text';
import { tooLong } from '../too-long';
import type { Code } from './code';
import { labelsPath } from './labels';
import { played } from './letters';

const MAX_GLOSS_LENGTH = 32;
/** The result card has room for no more. */
const MAX_SPELLINGS = 2;
const FORMAT = 'spelling|part of speech|meaning|English gloss';

/** A line of meanings.txt. */
export interface Sense {
  spelling: string;
  part: string;
  meaning: string;
  gloss: string;
  /** `wikdict` if the meaning is WikDict's text, and empty if a model wrote it. */
  source: string;
}

/** By the word as it is played, with the commoner spelling first. */
export type Meanings = Map<string, Sense[]>;

function parseSense(line: string): Sense {
  const [spelling = '', part = '', meaning = '', gloss = '', ...rest] = line
    .split('|')
    .map((field) => field.trim());
  return { spelling, part, meaning, gloss, source: rest.join('|') };
}

/** Takes the lines as they are, so that a list can be read before its meanings are done. */
export const parseMeanings = (code: Code, text: string): Meanings =>
  Map.groupBy(
    contentLines(text.normalize('NFC')).map(parseSense),
    ({ spelling }) => played(code, spelling) ?? spelling,
  );

function mistakeIn({ spelling, part, meaning, gloss, source }: Sense, earlier: Sense[]): string | undefined {
  if (!meaning || !gloss) return `is not written as ${FORMAT}`;
  if (source && source !== 'wikdict')
    return `has "${source}" after its gloss, where only "wikdict" may stand`;
  if (!isPartCode(part)) return `has the unknown part of speech "${part}"`;
  const excess = tooLong('meaning', meaning, IDEAL_LENGTH) ?? tooLong('gloss', gloss, MAX_GLOSS_LENGTH);
  if (excess) return excess;
  if (earlier.some((sense) => sense.spelling === spelling)) return 'is listed twice';
  if (earlier.length >= MAX_SPELLINGS) return `is over the limit of ${MAX_SPELLINGS} spellings of one word`;
  return undefined;
}

/** `dealt` are the answers and the daily words. Throws once, with all the mistakes. */
export function checkMeanings(code: Code, meanings: Meanings, dealt: ReadonlySet<string>): void {
  const mistakes = [...meanings].flatMap(([word, senses]) =>
    senses.flatMap((sense, index) => {
      const mistake = dealt.has(word)
        ? mistakeIn(sense, senses.slice(0, index))
        : 'is not an answer or a daily word';
      return mistake ? `"${sense.spelling}" ${mistake}` : [];
    }),
  );
  const missing = [...dealt].filter((word) => !meanings.has(word));
  if (missing.length > 0) mistakes.push(`add a line, ${FORMAT}, for ${missing.join(', ')}`);
  if (mistakes.length > 0)
    throw new Error(mistakes.map((mistake) => `${labelsPath(code, 'meanings')}: ${mistake}.`).join('\n'));
}

/** A line of definitions.txt, as lib/words/definitions.ts reads it. */
export function definitionLine(word: string, senses: readonly Sense[]): string {
  const noBase = '';
  const fields = senses.flatMap(({ spelling, part, meaning, gloss, source }) => [
    ...[part, meaning, noBase, source ? '' : 'model'],
    ...[spelling === word ? '' : spelling, gloss],
  ]);
  return [word, ...fields].join('|');
}
