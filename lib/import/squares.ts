import { DAILY_LENGTH } from '../game/language';
import { CLASSIC } from '../game/rules';
import type { SharedGame } from './games';

const BY_COLOUR: Record<string, string> = {
  ...{ green: '🟩', yellow: '🟨', orange: '🟧', blue: '🟦' },
  ...{ red: '🟥', purple: '🟪', black: '⬛', white: '⬜' },
};
const SHORTCODE = /:(?:large_)?([a-z]{3,6})(?:_large)?_square:/gi;
const RUN = new RegExp(`[${Object.values(BY_COLOUR).join('')}]+`, 'gu');
const WORDLE_SOLVED = ['🟩', '🟧'];

export function withEmojiSquares(text: string): string {
  return text.replace(SHORTCODE, (code, colour: string) =>
    Object.hasOwn(BY_COLOUR, colour.toLowerCase()) ? (BY_COLOUR[colour.toLowerCase()] ?? code) : code,
  );
}

/** The runs of squares in a line that are as wide as a board. */
export function rowsIn(line: string): string[] {
  const runs = line.replace(/[\ufe0e\ufe0f]/g, '').match(RUN) ?? [];
  return runs.filter((run) => [...run].length === DAILY_LENGTH);
}

function isSolved(row: string, game: SharedGame): boolean {
  const [square = ''] = row;
  // Wordish's squares follow the player's theme, so any colour can mean correct.
  return row === square.repeat(DAILY_LENGTH) && (game === 'Wordish' || WORDLE_SOLVED.includes(square));
}

/** Whether the rows begin with a board of this score, which is 0 for a loss. */
export function showsScore(rows: readonly string[], score: number, game: SharedGame): boolean {
  const board = rows.slice(0, score || CLASSIC.rows);
  const last = board[(score || CLASSIC.rows) - 1];
  if (!last) return false;
  if (game === 'Wordle') return board.findIndex((row) => isSolved(row, game)) === score - 1;
  return score === 0 || (isSolved(last, game) && board.indexOf(last) === score - 1);
}
