import { SHARED_GAMES, type SharedGame } from '../games';

export interface GameName {
  /** The game's whole name, as it was written. */
  name: string;
  game?: SharedGame;
  /** The text before the name. */
  before: string;
  /** Whether the words before the game's heading may be a remark, or may make it another game's. */
  isDoubtful?: boolean;
}

const MARK = / ?(?:#|n[°º]|nr\.?|№) ?$/i;
const KNOWN = SHARED_GAMES.flatMap((game) =>
  game.headings.map((heading) => {
    const name = heading.replace(MARK, '').trim();
    return { game, heading, name, key: name.toLowerCase() };
  }),
).sort((a, b) => b.key.length - a.key.length);
const BY_HEADING = new Map(KNOWN.map((known) => [known.heading, known]));

// Only this many characters are examined, so that a very long line stays quick.
const LONGEST = 80;
const REMARK = /^(?:.*(?:[!?…]|[.,:;] |\.\.))?[^\p{L}\p{N}]*/u;
const JOINED = /[\p{L}\p{N}][-.]?$/u;
const LAST_WORD = /(?<![@\p{L}\p{N}])(\p{L})[\p{L}\p{N}'’]*\)? $/u;

/**
 * Whether the words before a known name are the player's own, or make the name of another game. They are the
 * player's if punctuation ends them, or if the last has no capital and the heading is just as the game writes it.
 */
function isRemark(words: string, isAsWritten: boolean): boolean {
  if (JOINED.test(words)) return false;
  const [, initial] = LAST_WORD.exec(words) ?? [];
  return initial === undefined || (isAsWritten && initial === initial.toLowerCase());
}

/** Finds the game that is named at the end of `lead`, which is the text before a puzzle's number. */
export function gameNameIn(lead: string): GameName | undefined {
  // Nearly every result begins just as its game wrote it.
  const exact = BY_HEADING.get(lead);
  if (exact) return { name: exact.name, game: exact.game, before: '' };
  const written = lead.slice(-LONGEST).replace(/ {2,}/g, ' ');
  const unmarked = written.replace(MARK, '');
  const words = unmarked.trimEnd();
  const key = words.toLowerCase();
  const known = KNOWN.find((one) => key.endsWith(one.key));
  const name = words.replace(REMARK, '');
  if (known && (unmarked !== written || !known.game.needsMark)) {
    const before = words.slice(0, -known.key.length);
    const isAsWritten = written.endsWith(known.heading);
    if (isRemark(before, isAsWritten)) return { name: known.name, game: known.game, before };
    if (isAsWritten) return { name, game: known.game, before, isDoubtful: true };
  }
  return /\p{L}{2}/u.test(name) ? { name, before: words.slice(0, -name.length) } : undefined;
}
