import type { Moment } from '../game/calendar';
import type { Game } from '../game/game';
import { unusedStartTime } from '../game/removal';
import { dealPracticeWord } from '../game/schedule';
import type { Puzzle } from '../game/track';
import { modeOf } from '../modes';
import { logItem, removalItem } from '../storage/history/items';
import { randomId } from '../storage/random-id';
import type { Transaction } from '../storage/transaction';
import { loadAnswers, loadSchedule } from '../words/lists';

async function takeUnusedWords(storage: Transaction, puzzle: Puzzle): Promise<string> {
  const log = await storage.get(logItem(puzzle));
  const answers = await loadAnswers(puzzle.language, puzzle.length);
  const taken = new Set<string>();
  let used = log?.used ?? [];
  // The set guards against picking a word twice, which can happen when the list runs out and starts again.
  while (taken.size < modeOf(puzzle).boards) {
    const next = dealPracticeWord(answers, used, Math.random());
    used = next.used;
    taken.add(next.answer);
  }
  storage.set(logItem(puzzle), { recent: [], ...log, used });
  return [...taken].join(' ');
}

/**
 * Creates a puzzle's next game, which the caller must store. It returns undefined for a mode that deals none, such as
 * challenges.
 */
export async function dealGame(storage: Transaction, puzzle: Puzzle, now: Moment): Promise<Game | undefined> {
  const mode = modeOf(puzzle);
  const unplayed: Omit<Game, 'answer'> = { ...puzzle, guesses: [], difficulty: 'normal' };
  if (mode.countsIn === 'tallies')
    return { ...unplayed, id: randomId(), answer: await takeUnusedWords(storage, puzzle) };
  if (!mode.countsIn || !puzzle.date) return undefined;
  const answer = mode.answerOn(puzzle.date, await loadSchedule(puzzle.language));
  return { ...unplayed, answer, startedAt: unusedStartTime(now, await storage.get(removalItem(puzzle))) };
}
