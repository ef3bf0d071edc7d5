import { partition } from 'es-toolkit';
import { dayNumber, type Day } from '../game/calendar';
import type { Scores } from '../stats/record-scores';
import { sum } from '../stats/stats';
import type { text } from '../text/catalogue';
import type { SharedGame } from './games';
import type { Share } from './shares/find';

/** Why a result does not count. It is the key of the message that says so. */
export type SkipReason = keyof typeof text.bring.skips;

export interface Skip {
  reason: SkipReason;
  share: Share;
}

type ScoresByGame = Map<SharedGame, Map<string, Scores>>;

export interface CollectedResults {
  byGame: ScoresByGame;
  skips: Skip[];
  /** Senders who seem to be several people. None of their results is kept. */
  mixedSenders: string[];
}

function skipReasonOf(share: Share, isFuture: boolean, hasSenders: boolean): SkipReason | undefined {
  if (hasSenders && share.isQuoted) return 'quoted';
  if (share.evidence === 'none') return 'mention';
  if (share.evidence === 'other-squares') return 'wrong-squares';
  if (isFuture) return 'future';
  if (share.isLate) return 'late';
  return hasSenders && !share.sender ? 'no-sender' : undefined;
}

/** Finds the senders who have two scores for one puzzle more often than a single person would. */
function findMixedSenders(byGame: ScoresByGame, skips: Skip[], shares: readonly Share[]): string[] {
  const puzzleOf = ({ game, number }: Share): string => `${game?.id} ${number}`;
  // A score that was typed from memory may be corrected by the real result with its squares.
  const isCorrected = (typed: Share): boolean =>
    typed.evidence !== 'squares' &&
    shares.some((one) => one.evidence === 'squares' && puzzleOf(one) === puzzleOf(typed));
  const clashes = skips.filter(({ reason }) => reason === 'other-score').map(({ share }) => share);
  return [...Map.groupBy(clashes, ({ sender }) => sender ?? '')].flatMap(([sender, own]) => {
    const count = new Set(own.map((share) => `${puzzleOf(share)} ${share.score}`)).size;
    const puzzles = sum([...byGame.values()].map((all) => all.get(sender)?.size ?? 0));
    // Anyone may now and then pass on a partner's result, so we allow 2 in 4 puzzles, or 10 in 100.
    // Where nobody is named, a second score is the only sign of a second person that there can be.
    const allowed = sender ? Math.max(2, Math.sqrt(puzzles)) : Number(own.slice(0, 1).some(isCorrected));
    return count > allowed ? [sender] : [];
  });
}

/** Keeps one result for each sender and puzzle: the first with squares, or else the first of all. */
export function collectResults(shares: readonly Share[], hasSenders: boolean, today: Day): CollectedResults {
  const byGame: ScoresByGame = new Map();
  const lastDay = dayNumber(today);

  function take(share: Share): SkipReason | undefined {
    const { game, number, score } = share;
    const sender = share.sender ?? '';
    // Ordinary talk often has a word, a number and a fraction, so that is not listed as skipped.
    if (!game) return share.evidence === 'none' ? undefined : 'other-game';
    const day = dayNumber(game.dayZero) + number;
    const reason = skipReasonOf(share, day > lastDay, hasSenders);
    if (reason) return reason;
    const bySender = byGame.get(game) ?? new Map<string, Scores>();
    const scores: Scores = bySender.get(sender) ?? new Map();
    if (scores.has(day)) return scores.get(day) === score ? 'repeat' : 'other-score';
    byGame.set(game, bySender.set(sender, scores.set(day, score)));
    return undefined;
  }

  const skips: Skip[] = [];
  for (const share of partition(shares, ({ evidence }) => evidence === 'squares').flat()) {
    const reason = take(share);
    if (reason) skips.push({ reason, share });
  }
  const mixedSenders = findMixedSenders(byGame, skips, shares);
  for (const [game, bySender] of byGame) {
    for (const sender of mixedSenders) bySender.delete(sender);
    if (bySender.size === 0) byGame.delete(game);
  }
  return { byGame, skips, mixedSenders };
}
