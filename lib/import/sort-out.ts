import type { Day } from '../game/calendar';
import type { SharedGame } from './games';
import { numberOn, type Scores } from './results';
import type { Share } from './shares/find';

export type SkipReason =
  | 'repeat'
  | 'other-score'
  | 'future'
  | 'late'
  | 'mention'
  | 'quoted'
  | 'wrong-squares'
  | 'other-game'
  | 'no-sender';

export interface Skip {
  reason: SkipReason;
  share: Share;
}

export interface Results {
  byGame: Map<SharedGame, Map<string, Scores>>;
  skips: Skip[];
  /** Senders who seem to be several people. None of their results is kept. */
  mixedSenders: string[];
}

// Somebody who posts for years will now and then pass on a partner's result, or make one up as a joke.
const PUZZLES_PER_STRAY = 50;

function faultOf(share: Share, game: SharedGame, hasSenders: boolean, today: Day): SkipReason | undefined {
  if (hasSenders && share.isQuoted) return 'quoted';
  if (share.evidence === 'none') return 'mention';
  if (share.evidence === 'other-squares') return 'wrong-squares';
  if (share.number > numberOn(today, game)) return 'future';
  if (share.isLate) return 'late';
  return hasSenders && !share.sender ? 'no-sender' : undefined;
}

/** Those who have different scores for the same puzzles, more often than one person would. */
function mixedIn({ byGame, skips }: Omit<Results, 'mixedSenders'>, shares: readonly Share[]): string[] {
  const puzzleOf = ({ game, number }: Share): string => `${game?.id} ${number}`;
  // A score that was typed from memory is put right by the result with its squares.
  const isCorrected = (typed: Share): boolean =>
    typed.evidence !== 'squares' &&
    shares.some((one) => one.evidence === 'squares' && puzzleOf(one) === puzzleOf(typed));
  const clashes = skips.filter(({ reason }) => reason === 'other-score').map(({ share }) => share);
  return [...Map.groupBy(clashes, ({ sender }) => sender)].flatMap(([sender, own]) => {
    const count = new Set(own.map((share) => `${puzzleOf(share)} ${share.score}`)).size;
    const puzzles = [...byGame.values()].reduce((sum, all) => sum + (all.get(sender)?.size ?? 0), 0);
    // Where nobody is named, a second score is the only sign of a second person that there can be.
    const strays = sender
      ? Math.max(1, puzzles / PUZZLES_PER_STRAY)
      : Number(own.slice(0, 1).some(isCorrected));
    return count > strays ? [sender] : [];
  });
}

/** Gives each sender one result for each puzzle: the first with squares, or else the first. */
export function sortOut(shares: readonly Share[], hasSenders: boolean, today: Day): Results {
  const byGame: Results['byGame'] = new Map();

  function take(share: Share): SkipReason | undefined {
    const { game, sender, number, score } = share;
    // Chatter has many a word before a number and a fraction.
    if (!game) return share.evidence === 'none' ? undefined : 'other-game';
    const fault = faultOf(share, game, hasSenders, today);
    if (fault) return fault;
    const bySender = byGame.get(game) ?? new Map<string, Scores>();
    const scores: Scores = bySender.get(sender) ?? new Map();
    if (scores.has(number)) return scores.get(number) === score ? 'repeat' : 'other-score';
    byGame.set(game, bySender.set(sender, scores.set(number, score)));
    return undefined;
  }

  const { sure = [], unsure = [] } = Object.groupBy(shares, ({ evidence }) =>
    evidence === 'squares' ? 'sure' : 'unsure',
  );
  const skips: Skip[] = [];
  for (const share of [...sure, ...unsure]) {
    const reason = take(share);
    if (reason) skips.push({ reason, share });
  }
  const mixedSenders = mixedIn({ byGame, skips }, shares);
  for (const [game, bySender] of byGame) {
    for (const sender of mixedSenders) bySender.delete(sender);
    if (bySender.size === 0) byGame.delete(game);
  }
  return { byGame, skips, mixedSenders };
}
