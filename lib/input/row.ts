import { toTileLetters } from '../game/alphabets';
import { isSpelledIn, type Language } from '../game/language';

/** A placeholder that the player can type for a letter that they do not know yet. */
export const BLANK = '_';

/** The row being typed. */
export interface Row {
  /** The typed letters, with `BLANK` for each gap. */
  letters: string;
  /**
   * The index of the tile that the next letter fills, once the player has moved the cursor. Otherwise letters go at the
   * end.
   */
  cursor?: number;
}

/** The key to pass to `editRow` to move the cursor to the tile at this index. */
export const cursorKeyFor = (place: number): string => String(place);

/** Whether a key for `editRow` only moves the cursor. */
export const isCursorKey = (key: string): boolean => /^(left|right|\d)$/.test(key);

function withLetter(letters: string, place: number, letter: string): string {
  return letters.slice(0, place).padEnd(place, BLANK) + letter + letters.slice(place + 1);
}

/** Backspace works as in a crossword: it erases the letter under the cursor if there is one, or else the one before. */
function erased({ letters, cursor }: Row): Row {
  if (cursor === undefined) return { letters: letters.slice(0, -1) };
  const place = (letters[cursor] ?? BLANK) === BLANK ? Math.max(0, cursor - 1) : cursor;
  const rest = place >= letters.length - 1 ? letters.slice(0, place) : withLetter(letters, place, BLANK);
  return { letters: rest, cursor: place };
}

/** Applies one key to the row: a letter, `BLANK`, `backspace`, `clear`, `left`, `right` or a key from `cursorKeyFor`. */
export function editRow(row: Row, key: string, length: number): Row {
  const { letters, cursor } = row;
  const at = cursor ?? letters.length;
  if (key === 'clear') return { letters: '' };
  if (key === 'backspace') return erased(row);
  if (isCursorKey(key)) {
    const wanted = key === 'left' ? at - 1 : key === 'right' ? at + 1 : Number(key);
    return { letters, cursor: Math.max(0, Math.min(length - 1, wanted)) };
  }
  if (at >= length) return row;
  const typed = withLetter(letters, at, key);
  return cursor === undefined || at + 1 === length ? { letters: typed } : { letters: typed, cursor: at + 1 };
}

/**
 * Extracts the word from pasted text, ignoring spaces, quotes and invisible characters around it. It returns undefined
 * unless the text is a single word that fits the row.
 */
export function pastedWord(text: string, language: Language, length: number): string | undefined {
  const word = toTileLetters(language, text.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/^[^\p{L}\p{N}_]+/u, '');
  const [, letters = '', rest = ''] = /^([\p{L}_]*)(.*)$/su.exec(word) ?? [];
  const fits = letters.length > 0 && letters.length <= length && !/[\p{L}\p{N}]/u.test(rest);
  return fits && isSpelledIn(language, letters.replaceAll(BLANK, '')) ? letters : undefined;
}
