import { SHARED_GAMES, type SharedGame } from './games';
import { linesOf, plainText } from './messages';
import { rowsIn, showsScore, withEmojiSquares } from './squares';

/** Something that is written like a shared result. */
export interface Share {
  sender: string;
  /** As it was written. */
  name: string;
  game?: SharedGame;
  number: number;
  /** The guesses that a win took, or 0 for a loss. */
  score: number;
  isLate: boolean;
  /** What bears the heading out. Without squares, it must have a line to itself. */
  evidence: 'squares' | 'own-line' | 'none' | 'other-squares';
}

/** `modes.daily.late` of each language. A page has only its own catalogue, and a test holds these to the others. */
const LATE = [
  'played late',
  'jugada con retraso',
  'joué en retard',
  'nachgespielt',
  'jogado com atraso',
  'giocata in ritardo',
  'later gespeeld',
  'po terminie',
  'spelat i efterhand',
  'sonradan oynandı',
  'с опозданием',
];

const HEADING = new RegExp(
  [
    String.raw`(?<![\p{L}\p{N}])(?<name>\p{L}{3,20}\+?) {0,3}(?:# ?)?`,
    String.raw`(?<number>\d{1,2}[,. '’]\d{3}|\d{1,5})(?!\d)`,
    String.raw`(?:[^\p{L}\p{N}]{1,12}(?:\w{1,30}: {0,3})?(?<score>[1-6x])/6(?![\d/])\**`,
    // Wordish's result in words.
    String.raw`|: (?:solved in (?<guesses>[1-6]) of 6 guesses|not solved)(?:, (?:ultra )?hard mode)?)`,
    String.raw`(?<late> \((?:${LATE.join('|')})\))?`,
  ].join(''),
  'giu',
);
const MAY_HAVE_HEADING = /\/6|solved/i;
const WORDS = /[\p{L}\p{N}]/u;
const LONGEST_OWN_LINE = 100;
// Far more than a board and the art around it.
const MOST_ROWS = 60;

/** A heading, and the rows of squares that have followed it so far. */
class OpenShare {
  readonly #rows: string[] = [];
  /** Where each block of rows begins, since art may come before the board. */
  readonly #starts: number[] = [];
  #isInBlock = false;

  constructor(readonly share: Share) {}

  add(text: string): void {
    const rows = this.#rows.length < MOST_ROWS ? rowsIn(text).slice(0, MOST_ROWS) : [];
    if (rows.length > 0 && !this.#isInBlock) this.#starts.push(this.#rows.length);
    this.#rows.push(...rows);
    this.#isInBlock = rows.length > 0;
  }

  closed(): Share {
    if (this.#rows.length === 0) return this.share;
    const { score, game = 'Wordle' } = this.share;
    const agrees = this.#starts.some((start) => showsScore(this.#rows.slice(start), score, game));
    return { ...this.share, evidence: agrees ? 'squares' : 'other-squares' };
  }
}

function shareOf(heading: RegExpExecArray, sender: string): Share {
  const { name = '', number = '', score, guesses, late } = heading.groups ?? {};
  const { input: line, index } = heading;
  const isAlone =
    line.length < LONGEST_OWN_LINE &&
    !WORDS.test(line.slice(0, index) + line.slice(index + heading[0].length));
  return {
    sender,
    name,
    game: SHARED_GAMES.find((game) => game.toLowerCase() === name.toLowerCase()),
    number: Number(number.replace(/\D/g, '')),
    score: Number(score ?? guesses) || 0,
    isLate: late !== undefined,
    evidence: isAlone ? 'own-line' : 'none',
  };
}

/** Everything in the text that looks like a result, in order, and the names of all who wrote in it. */
export function findShares(text: string): { shares: Share[]; senders: Set<string> } {
  const shares: Share[] = [];
  const senders = new Set<string>();
  let open: OpenShare | undefined;
  const close = (): void => {
    if (open) shares.push(open.closed());
    open = undefined;
  };

  for (const line of linesOf(withEmojiSquares(plainText(text)))) {
    if (line.startsMessage) close();
    if (line.startsMessage && line.sender) senders.add(line.sender);
    let readUpTo = 0;
    for (const heading of MAY_HAVE_HEADING.test(line.text) ? line.text.matchAll(HEADING) : []) {
      open?.add(line.text.slice(readUpTo, heading.index));
      close();
      open = new OpenShare(shareOf(heading, line.sender));
      readUpTo = heading.index + heading[0].length;
    }
    open?.add(line.text.slice(readUpTo));
  }
  close();
  return { shares, senders };
}
