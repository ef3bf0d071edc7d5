import type { Day } from '../game/calendar';
import { dayAt, type Scores } from '../stats/record-scores';
import { sum } from '../stats/stats';
import { messagesIn } from './chats/messages';
import { collectResults, type Skip, type SkipReason } from './collect';
import { draftFromScores, type Draft } from './draft';
import { standingsByRange, type Standings } from './friends';
import type { SharedGame } from './games';
import { findShares } from './shares/find';

interface Skipped {
  reason: SkipReason;
  count: number;
  /** The game and number of the first few skipped results, such as `Wordle 5`. */
  examples: string;
}

/** The record that one sender's results in one game would make. */
export interface Offer {
  game: SharedGame;
  draft: Draft;
  count: number;
  from: Day;
  to: Day;
}

/** A sender, with the records that they could add. */
export interface Person {
  sender: string;
  /** The game with the most results comes first. */
  offers: Offer[];
  skipped: Skipped[];
}

/** The friends' table for one game. */
export interface Leaderboard {
  game: SharedGame;
  standings: Standings;
}

/** What the page shows of a chat or of loose results. It holds scores, never the messages. */
export interface ChatReading {
  kind: 'chat';
  /** Everyone who has results that can become a record. */
  people: Person[];
  hasSenders: boolean;
  hasSeveralSenders: boolean;
  /** Senders who seem to be several people. The sender of text without names is the empty string. */
  mixedSenders: string[];
  /** What was skipped, for all senders together. */
  skipped: Skipped[];
  /** Whether the text has results that were shared from Wordish itself. */
  hasOwnShares: boolean;
  /** The game with the most results comes first. */
  tables: Leaderboard[];
}

type UnknownLayout = { kind: 'refused'; why: 'unknown-layout' };

const EXAMPLES = 3;

const resultsIn = (bySender: Map<string, Scores>): number =>
  sum([...bySender.values()].map(({ size }) => size));

function countByReason(skips: readonly Skip[]): Skipped[] {
  return [...Map.groupBy(skips, ({ reason }) => reason)].map(([reason, all]) => {
    const headings = [...new Set(all.map(({ share }) => `${share.name} ${share.number}`))];
    const examples = headings.slice(0, EXAMPLES).join(', ') + (headings.length > EXAMPLES ? '…' : '');
    return { reason, count: all.length, examples };
  });
}

function offerOf(game: SharedGame, scores: Scores): Offer {
  const from = dayAt(Math.min(...scores.keys()));
  const to = dayAt(Math.max(...scores.keys()));
  return { game, draft: draftFromScores(game.name, scores, game.language), count: scores.size, from, to };
}

/** Reads a chat or loose results. Returns undefined if nothing in the text looks like a result. */
export function readChat(text: string, today: Day): ChatReading | UnknownLayout | undefined {
  const { shares, senders } = findShares(messagesIn(text));
  const results = shares.filter(({ game, evidence }) => game && evidence !== 'none');
  const unread = results.filter(({ sender }) => sender === null).length;
  // Headers that cannot be read show that this is a chat, so its results are not one person's either.
  if (unread > 0 && unread >= results.filter(({ sender }) => sender).length)
    return { kind: 'refused', why: 'unknown-layout' };
  const hasSenders = senders.size > 0;
  const { byGame, skips, mixedSenders } = collectResults(shares, hasSenders, today);
  if (byGame.size + skips.length === 0) return undefined;

  const games = [...byGame].sort(([, a], [, b]) => resultsIn(b) - resultsIn(a));
  const skipsOf = Map.groupBy(skips, ({ share }) => share.sender ?? '');
  const unsigned = (hasSenders && skipsOf.get('')) || [];
  const personOf = (sender: string): Person => ({
    sender,
    offers: games
      .flatMap(([game, bySender]) => {
        const scores = bySender.get(sender);
        return scores && !game.isOwn ? [offerOf(game, scores)] : [];
      })
      .sort((a, b) => b.count - a.count),
    skipped: countByReason([...(skipsOf.get(sender) ?? []), ...unsigned]),
  });
  return {
    kind: 'chat',
    people: (hasSenders ? [...senders] : [''])
      .map(personOf)
      .filter(({ offers }) => offers.length > 0)
      .sort((a, b) => a.sender.localeCompare(b.sender)),
    hasSenders,
    // Results with no sender may be a second person's, so the player must still choose a name.
    hasSeveralSenders: senders.size > 1 || unsigned.some(({ reason }) => reason === 'no-sender'),
    mixedSenders,
    skipped: countByReason(skips),
    hasOwnShares: games.some(([game]) => game.isOwn),
    tables: (hasSenders ? games : []).map(([game, bySender]) => ({
      game,
      standings: standingsByRange(bySender, game.rules.rows, today),
    })),
  };
}
