import { momentOf } from '../game/calendar';
import type { Difficulty } from '../game/difficulty';
import { findViolation, knowledgeFrom } from '../game/knowledge';
import { answersOf, isOver, withGuess, type Game } from '../game/game';
import type { Puzzle } from '../game/track';
import { modeOf } from '../modes';
import { gameItem } from '../storage/history/items';
import { changeHistory } from '../storage/history/change';
import { isAccepted, loadAnswers, loadWordFile } from '../words/lists';
import { countInTally } from './count';
import { dealGame } from './deal';
import type { Refusal } from './refusal';

interface Attempt {
  puzzle: Puzzle;
  /** The game as the page showed it when Enter was pressed. */
  seen: Game | undefined;
  word: string;
  /** The player's setting, which the game adopts if this is its first guess. */
  difficulty: Difficulty;
}

type Verdict = { refusal: Refusal } | { refusal?: undefined; game: Game | undefined };

/**
 * Fetches the word lists that the next guess will need. It ignores a failure, since the guess fetches again and reports
 * it.
 */
export function preloadWords(puzzle: Puzzle, seen: Game | undefined): void {
  const { countsIn, reply } = modeOf(puzzle);
  const names = ['guesses'];
  if (!seen || reply) names.push(countsIn === 'dailies' ? 'daily' : 'answers');
  for (const name of names) loadWordFile(puzzle.language, puzzle.length, name).catch(() => undefined);
}

/** Whether another page has meanwhile played this same guess, or ended or replaced the game. */
function isOvertaken(game: Game, { seen, word }: Attempt): boolean {
  if (seen && seen.id !== game.id) return true;
  return isOver(game) || game.guesses.slice(seen?.guesses.length ?? 0).includes(word);
}

/** Checks a full row and stores it. Entering one row from two pages at once stores it once. */
export async function playGuess(attempt: Attempt): Promise<Verdict> {
  const { puzzle, seen, word } = attempt;
  const mode = modeOf(puzzle);
  const now = momentOf(new Date());
  // The answer is always accepted, since a challenge may come from a version of Wordish with different word lists.
  const isAnswer = seen !== undefined && answersOf(seen).includes(word);
  if (!isAnswer && !seen?.isUnlisted && !(await isAccepted(puzzle.language, puzzle.length, word))) {
    return { refusal: { rule: 'unknown-word' } };
  }
  return changeHistory(async (storage) => {
    const item = gameItem(puzzle);
    const before = (await storage.get(item)) ?? (await dealGame(storage, puzzle, now));
    if (!before || isOvertaken(before, attempt)) return { game: before };

    const difficulty = before.guesses.length > 0 ? before.difficulty : attempt.difficulty;
    const refusal = findViolation(word, knowledgeFrom(before.guesses, before.answer), difficulty);
    if (refusal) return { refusal };

    const answer =
      mode.reply?.(before, word, await loadAnswers(puzzle.language, puzzle.length)) ?? before.answer;
    const game = withGuess({ ...before, answer, difficulty }, word, now, mode);
    storage.set(item, game);
    await countInTally(storage, game);
    return { game };
  });
}
