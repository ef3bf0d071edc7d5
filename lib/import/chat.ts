import { addDays, type Day } from '../game/calendar';
import { messagesIn } from './chats/messages';
import { draftOf, type Draft } from './draft';
import { standingsByPeriod, type Period, type Standing } from './friends';
import type { NamedGame, SharedGame } from './games';
import { figuresFromScores, type Scores } from './results';
import { findShares } from './shares/find';
import { sortOut, type Skip, type SkipReason } from './sort-out';

interface Skipped {
  reason: SkipReason;
  count: number;
  /** The headings of the first few, without their scores. */
  examples: string[];
  hasMore: boolean;
}

/** One sender's results in one game, as a record. */
export interface Offer {
  game: NamedGame;
  draft: Draft;
  count: number;
  from: Day;
  to: Day;
}

export interface Person {
  sender: string;
  /** The game with the most results comes first. */
  offers: Offer[];
  skipped: Skipped[];
}

export interface Table {
  game: NamedGame;
  standings: Record<Period, Standing[]>;
}

/** All that a page needs of shared results. It does not grow with their number. */
export interface ChatReading {
  kind: 'chat';
  /** All who have a record to bring. */
  people: Person[];
  hasSenders: boolean;
  hasSeveralSenders: boolean;
  /** Senders who seem to be several people. In loose text, the one sender has no name. */
  mixedSenders: string[];
  /** Of all senders. */
  skipped: Skipped[];
  /** Whether it has results of Wordish itself. */
  hasOwnShares: boolean;
  /** The game with the most results comes first. */
  tables: Table[];
}

const EXAMPLES = 3;

const named = ({ id, name, language }: SharedGame): NamedGame => ({ id, name, language });
const resultsIn = (bySender: Map<string, Scores>): number =>
  [...bySender.values()].reduce((count, scores) => count + scores.size, 0);

function summed(skips: readonly Skip[]): Skipped[] {
  return [...Map.groupBy(skips, ({ reason }) => reason)].map(([reason, all]) => {
    const headings = [...new Set(all.map(({ share }) => `${share.name} ${share.number}`))];
    return {
      reason,
      count: all.length,
      examples: headings.slice(0, EXAMPLES),
      hasMore: headings.length > EXAMPLES,
    };
  });
}

function offerOf(game: SharedGame, scores: Scores): Offer {
  const numbers = [...scores.keys()];
  return {
    game: named(game),
    draft: draftOf(game.name, figuresFromScores(scores, game), game.language),
    count: scores.size,
    from: addDays(game.dayZero, Math.min(...numbers)),
    to: addDays(game.dayZero, Math.max(...numbers)),
  };
}

/** Undefined if nothing in the text is written like a result. */
export function readChat(text: string, today: Day): ChatReading | undefined {
  const { shares, senders } = findShares(messagesIn(text));
  const hasSenders = senders.size > 0;
  const { byGame, skips, mixedSenders } = sortOut(shares, hasSenders, today);
  if (byGame.size + skips.length === 0) return undefined;

  const games = [...byGame].sort(([, a], [, b]) => resultsIn(b) - resultsIn(a));
  const skipsOf = Map.groupBy(skips, ({ share }) => share.sender);
  const unsigned = (hasSenders && skipsOf.get('')) || [];
  const personOf = (sender: string): Person => ({
    sender,
    offers: games
      .flatMap(([game, bySender]) => {
        const scores = bySender.get(sender);
        return scores && !game.isOwn ? [offerOf(game, scores)] : [];
      })
      .sort((a, b) => b.count - a.count),
    skipped: summed([...(skipsOf.get(sender) ?? []), ...unsigned]),
  });
  return {
    kind: 'chat',
    people: (hasSenders ? [...senders] : [''])
      .map(personOf)
      .filter(({ offers }) => offers.length > 0)
      .sort((a, b) => a.sender.localeCompare(b.sender)),
    hasSenders,
    // The results of nobody in particular may be a second person's.
    hasSeveralSenders: senders.size > 1 || unsigned.some(({ reason }) => reason === 'no-sender'),
    mixedSenders,
    skipped: summed(skips),
    hasOwnShares: games.some(([game]) => game.isOwn),
    tables: (hasSenders ? games : []).map(([game, bySender]) => ({
      game: named(game),
      standings: standingsByPeriod(bySender, game, today),
    })),
  };
}
