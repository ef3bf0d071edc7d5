import type { Message } from '../chats/messages';
import { headingsIn, type Heading } from './headings';
import { rowsIn, showsScore } from './squares';

/** Something that is written like a shared result. */
export interface Share extends Heading {
  sender: string;
  /** What bears the heading out. Without squares, it must have a line to itself. */
  evidence: 'squares' | 'own-line' | 'none' | 'other-squares';
}

// Far more than a board and the art around it.
const MOST_ROWS = 60;

/** A heading, and the rows of squares that have followed it so far. */
class OpenShare {
  readonly #rows: string[] = [];
  /** Where each block of rows begins, since art may come before the board. */
  readonly #starts: number[] = [];
  #isInBlock = false;

  constructor(private heading: Heading) {}

  add(text: string): void {
    const { game, name } = this.heading;
    const [, mode] = game?.otherModes?.exec(text) ?? [];
    if (mode) this.heading = { ...this.heading, name: `${name} ${mode}`, game: undefined };
    const rows = this.#rows.length < MOST_ROWS ? rowsIn(text, game).slice(0, MOST_ROWS) : [];
    if (rows.length > 0 && !this.#isInBlock) this.#starts.push(this.#rows.length);
    this.#rows.push(...rows);
    this.#isInBlock = rows.length > 0;
  }

  #evidence(): Share['evidence'] {
    const { score, game, isAlone } = this.heading;
    if (this.#rows.length === 0) return isAlone ? 'own-line' : 'none';
    const agrees = !game || this.#starts.some((start) => showsScore(this.#rows.slice(start), score, game));
    return agrees ? 'squares' : 'other-squares';
  }

  closed(sender: string): Share {
    return { sender, evidence: this.#evidence(), ...this.heading };
  }
}

function* sharesIn({ sender, lines }: Message): Generator<Share> {
  let open: OpenShare | undefined;
  let above = '';
  for (const line of lines) {
    let readUpTo = 0;
    for (const heading of headingsIn(line, above)) {
      const [from, to] = heading.span;
      open?.add(line.slice(readUpTo, from));
      if (open) yield open.closed(sender);
      open = new OpenShare(heading);
      readUpTo = to;
    }
    open?.add(line.slice(readUpTo));
    if (line) above = line;
  }
  if (open) yield open.closed(sender);
}

/** Everything in the messages that looks like a result, in order, and the names of all who wrote them. */
export function findShares(messages: Iterable<Message>): { shares: Share[]; senders: Set<string> } {
  const shares: Share[] = [];
  const senders = new Set<string>();
  for (const message of messages) {
    if (message.sender) senders.add(message.sender);
    for (const share of sharesIn(message)) shares.push(share);
  }
  return { shares, senders };
}
