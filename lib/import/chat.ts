import { addDays, type Day } from '../game/calendar';
import { draftOf, type Draft } from './draft';
import { standingsByPeriod, type Period, type Standing } from './friends';
import { DAY_ZERO, SHARED_GAMES, type SharedGame } from './games';
import { figuresFromScores, sortOut, type Scores, type Skip, type SkipReason } from './results';
import { findShares } from './shares';

interface Skipped {
  reason: SkipReason;
  count: number;
  /** The headings of the first few, without their scores. */
  examples: string[];
  hasMore: boolean;
}

/** One sender's Wordle results. */
export interface Offer {
  sender: string;
  draft: Draft;
  count: number;
  from: Day;
  to: Day;
  skipped: Skipped[];
}

/** All that a page needs of shared results. It does not grow with their number. */
export interface ChatReading {
  kind: 'chat';
  offers: Offer[];
  hasSeveralSenders: boolean;
  /** Of all senders. */
  skipped: Skipped[];
  /** Whether it has results of Wordish itself. */
  hasOwnShares: boolean;
  standings: Partial<Record<SharedGame, Record<Period, Standing[]>>>;
}

const EXAMPLES = 3;

function summed(skips: readonly Skip[]): Skipped[] {
  return [...Map.groupBy(skips, ({ reason }) => reason)].map(([reason, all]) => {
    const headings = [...new Set(all.map(({ share }) => `${share.game ?? share.name} ${share.number}`))];
    return {
      reason,
      count: all.length,
      examples: headings.slice(0, EXAMPLES),
      hasMore: headings.length > EXAMPLES,
    };
  });
}

function offerOf(sender: string, scores: Scores, skips: readonly Skip[]): Offer {
  const numbers = [...scores.keys()];
  return {
    sender,
    draft: draftOf('Wordle', figuresFromScores(scores, 'Wordle')),
    count: scores.size,
    from: addDays(DAY_ZERO.Wordle, Math.min(...numbers)),
    to: addDays(DAY_ZERO.Wordle, Math.max(...numbers)),
    skipped: summed(skips),
  };
}

/** Undefined if nothing in the text is written like a result. */
export function readChat(text: string, today: Day): ChatReading | undefined {
  const { shares, senders } = findShares(text);
  const { bySender, skips } = sortOut(shares, senders.size > 0, today);
  const games = SHARED_GAMES.filter((game) => bySender[game].size > 0);
  if (games.length + skips.length === 0) return undefined;

  const skipsOf = Map.groupBy(skips, ({ share }) => share.sender);
  const unsigned = (senders.size > 0 && skipsOf.get('')) || [];
  const offers = [...bySender.Wordle]
    .map(([sender, scores]) => offerOf(sender, scores, [...(skipsOf.get(sender) ?? []), ...unsigned]))
    .sort((a, b) => a.sender.localeCompare(b.sender));
  const tables = games.map((game) => [game, standingsByPeriod(bySender[game], game, today)]);
  return {
    kind: 'chat',
    offers,
    hasSeveralSenders: senders.size > 1,
    skipped: summed(skips),
    hasOwnShares: games.includes('Wordish'),
    standings: senders.size > 0 ? Object.fromEntries(tables) : {},
  };
}
