import { CLASSIC } from '../../game/rules';
import { SHARED_GAMES } from '../games';
import { gameNameIn, type GameName } from './names';
import { LATE_PATTERN, OUTCOME_PATTERN } from './own-words';

/** The first line of a shared result, such as `Wordle 1,234 4/6`. */
export interface Heading extends GameName {
  number: number;
  /** The guesses that a win took, or 0 for a loss. */
  score: number;
  isLate: boolean;
  /** Whether its line has no other words. */
  isAlone: boolean;
  /** Whether it is quoted in a reply or a reaction, and so may be anyone's. */
  isQuoted: boolean;
  /** Where in the line the number begins, and where the heading ends. */
  span: [from: number, to: number];
}

const ROWS = [...new Set(SHARED_GAMES.map(({ rules }) => rules.rows))].join('|');
const SCORE = String.raw`(?<score>1[0-3]|[1-9x💀❌])/(?<rows>${ROWS})(?![\d/])`;

const NUMBER_AND_SCORE = new RegExp(
  [
    // A digit that ends a name, as in Woordle6 or ×4, is no part of the number.
    String.raw`(?<![\d×])(?<number>\d{1,2}[,.'’]\d{3}|(?<!\p{L})\d{1,2} \d{3}|\d{2,5}|(?<!\p{L})\d)(?!\d)`,
    String.raw`(?: [[(][\d./-]{8,10}[\])])?`,
    String.raw`(?: ?: (?<outcome>${OUTCOME_PATTERN})(?:, [^,.(]{1,30})?`,
    String.raw`|[^\p{L}\p{N}]{1,12}(?:\w{1,30}: {0,3})?${SCORE}\**)`,
    String.raw`(?<late> \((?:${LATE_PATTERN})\))?`,
  ].join(''),
  'giu',
);
const MAY_HAVE_HEADING = new RegExp(`/(?:${ROWS})|wordish`, 'i');
// Wordle marks an archive game with a dated line above the heading, and Le Mot with a word before the number.
const ARCHIVE_DATE = /\barchive\b.{1,24}\d{4}[^\p{L}\p{N}]*$/iu;
const ARCHIVE_WORD = / archive(?= #$)/i;
const QUOTING = /^(?:>|&gt;)|\p{L}.{0,3}[“„«"] ?$|\p{L}:? [“„«"][^“”»"]*$/u;
const WORDS = /[\p{L}\p{N}]/u;
const LONGEST_OWN_LINE = 100;

/** Finds the headings in a line. `above` is the last line before it in the message that is not blank. */
export function headingsIn(line: string, above: string): Heading[] {
  const headings: Heading[] = [];
  for (const match of MAY_HAVE_HEADING.test(line) ? line.matchAll(NUMBER_AND_SCORE) : []) {
    const { number = '', score, outcome, rows = CLASSIC.rows, late } = match.groups ?? {};
    const guesses = Number(score ?? outcome?.match(/\d/)?.[0]) || 0;
    const written = line.slice(headings.at(-1)?.span[1], match.index);
    const isArchived = ARCHIVE_WORD.test(written);
    const named = gameNameIn(written.replace(ARCHIVE_WORD, ''));
    if (!named || guesses > Number(rows)) continue;
    const { game, before } = named;
    const end = match.index + match[0].length;
    headings.push({
      ...named,
      game: game?.rules.rows === Number(rows) ? game : undefined,
      number: Number(number.replace(/\D/g, '')),
      score: guesses,
      isLate:
        late !== undefined ||
        isArchived ||
        ARCHIVE_DATE.test(before) ||
        ARCHIVE_DATE.test(above.slice(-LONGEST_OWN_LINE)),
      isAlone:
        headings.length === 0 && line.length < LONGEST_OWN_LINE && !WORDS.test(before + line.slice(end)),
      isQuoted: QUOTING.test(before),
      span: [match.index, end],
    });
  }
  return headings;
}
