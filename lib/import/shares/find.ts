import type { Message } from '../chats/messages';
import { looksLikeHeader } from '../chats/people';
import { headingsIn, type Heading } from './headings';
import { rowsMatchScore, squareRowsIn } from './squares';

/** A piece of text that looks like a shared result, before it is checked. */
export interface Share extends Heading {
  sender: Message['sender'];
  /** What shows that the heading is a real result: matching squares, or else a line to itself. */
  evidence: 'squares' | 'own-line' | 'none' | 'other-squares';
}

// This is far more than a board and any emoji art around it, and it bounds the work.
const MOST_ROWS = 60;
// A doubtful result must be dated within this many days of the results around it.
const NEARBY_DAYS = 30;

/** Checks a heading against the lines that follow it, up to the next heading. */
function shareOf(heading: Heading, lines: string[], sender: Share['sender']): Share {
  const { game, name, score, isAlone } = heading;
  const mode = game?.otherModes?.exec(lines.join('\n'))?.[1];
  if (mode) return shareOf({ ...heading, name: `${name} ${mode}`, game: undefined }, lines, sender);
  const rows: string[] = [];
  // Emoji art may come before the board, so we note where each block of rows begins.
  const starts: number[] = [];
  let isInBlock = false;
  for (const line of lines) {
    const found = rows.length < MOST_ROWS ? squareRowsIn(line, game).slice(0, MOST_ROWS) : [];
    if (found.length > 0 && !isInBlock) starts.push(rows.length);
    rows.push(...found);
    isInBlock = found.length > 0;
  }
  if (rows.length === 0) return { sender, evidence: isAlone ? 'own-line' : 'none', ...heading };
  const agrees = !game || starts.some((start) => rowsMatchScore(rows.slice(start), score, game));
  return { sender, evidence: agrees ? 'squares' : 'other-squares', ...heading };
}

function* sharesIn({ sender, lines, isExport }: Message): Generator<Share> {
  let last: Heading | undefined;
  let sinceLast: string[] = [];
  let above = '';
  for (const line of lines) {
    let readUpTo = 0;
    for (const heading of headingsIn(line, above)) {
      sinceLast.push(line.slice(readUpTo, heading.span[0]));
      if (last) yield shareOf(last, sinceLast, sender);
      // The rest of a header's own line cannot be another header.
      const candidates = sinceLast.slice(sender && !last ? 1 : 0);
      if (sender !== null && candidates.some((text) => looksLikeHeader(text, isExport))) sender = null;
      last = heading;
      sinceLast = [];
      readUpTo = heading.span[1];
    }
    sinceLast.push(line.slice(readUpTo));
    if (line) above = line;
  }
  if (last) yield shareOf(last, sinceLast, sender);
}

/** `Phew Wordle 2,018` and `Taylor Wordle 300` look alike, but only one has a number that fits Wordle's others. */
function settleDoubts(shares: Share[]): void {
  const isCertain = ({ isDoubtful, evidence }: Share): boolean => !isDoubtful && evidence !== 'none';
  for (const ofGame of Map.groupBy(shares, ({ game }) => game).values()) {
    const numbers = ofGame.filter(isCertain).map(({ number }) => number);
    let passed = 0;
    for (const share of ofGame) {
      if (isCertain(share)) passed += 1;
      if (!share.isDoubtful) continue;
      const around = numbers.slice(Math.max(0, passed - 1), passed + 1);
      const distance = Math.max(Math.min(...around) - share.number, share.number - Math.max(...around));
      if (distance > NEARBY_DAYS) share.game = undefined;
    }
  }
}

/** Finds everything that looks like a result, in order, and the names of all senders. */
export function findShares(messages: Iterable<Message>): { shares: Share[]; senders: Set<string> } {
  const shares: Share[] = [];
  const senders = new Set<string>();
  for (const message of messages) {
    if (message.sender) senders.add(message.sender);
    for (const share of sharesIn(message)) shares.push(share);
  }
  settleDoubts(shares);
  return { shares, senders };
}
