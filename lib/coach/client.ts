import { fetchText, loadWordFile } from '../words/lists';
import {
  LIST_NAMES,
  openersPath,
  type CoachFiles,
  type CoachReply,
  type CoachRequest,
  type CoachTask,
} from './messages';
import type { Hint, HintKind, Marks, Options, PlayedGame, Rating, Review } from './types';

async function loadFiles({ language, length }: PlayedGame): Promise<CoachFiles> {
  const [openers, ...lists] = await Promise.all([
    fetchText(openersPath(language)),
    ...LIST_NAMES.map((name) => loadWordFile(language, length, name)),
  ]);
  return {
    ...Object.fromEntries(LIST_NAMES.map((name, index) => [name, lists[index]])),
    openers,
  } as CoachFiles;
}

/** Vue's proxies cannot be posted. */
function copyOf({ language, length, difficulty, guesses, answer }: PlayedGame): PlayedGame {
  return { language, length, difficulty, guesses: [...guesses], answer };
}

/**
 * Runs one task in a worker of its own, until `take` makes a result of a reply. Once aborted, it rejects with the
 * signal's reason.
 */
async function ask<Result>(
  task: CoachTask,
  signal: AbortSignal,
  take: (reply: CoachReply) => Result | undefined,
): Promise<Result> {
  signal.throwIfAborted();
  const position = copyOf(task.position);
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const ended = new AbortController();
  try {
    return await new Promise<Result>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal });
      worker.onerror = (event) => reject(new Error(event.message || 'The coach could not start.'));
      worker.onmessage = ({ data }: MessageEvent<CoachReply>) => {
        try {
          if (data.error !== undefined) throw new Error(data.error);
          const result = take(data);
          if (result !== undefined) resolve(result);
        } catch (error) {
          reject(error);
        }
      };
      loadFiles(position)
        .then((files) => worker.postMessage({ ...task, position, files } satisfies CoachRequest))
        .catch(reject);
    });
  } finally {
    ended.abort();
    worker.onmessage = null;
    worker.terminate();
  }
}

/** Calls `onUpdate` with the whole review so far. */
export async function reviewGame(
  position: PlayedGame,
  onUpdate: (review: Review) => void,
  signal: AbortSignal,
): Promise<void> {
  await ask({ task: 'review', position }, signal, ({ review }) => {
    if (review) onUpdate(review);
    return review?.progress === 1 || undefined;
  });
}

export function requestHint(position: PlayedGame, task: HintKind, signal: AbortSignal): Promise<Hint> {
  return ask({ task, position }, signal, ({ hint }) => hint);
}

export function requestOptions(position: PlayedGame, row: number, signal: AbortSignal): Promise<Options> {
  return ask({ task: 'options', position, row }, signal, ({ options }) => options);
}

/** Rates a word as if it had been that row's guess. */
export function requestRating(
  position: PlayedGame,
  row: number,
  word: string,
  signal: AbortSignal,
): Promise<Rating> {
  return ask({ task: 'rating', position, row, word }, signal, ({ rating }) => rating);
}

/** Calls `onMarks` for each game in turn. They share a language and a length, and each has a guess. */
export async function markGames<G extends PlayedGame>(
  games: readonly G[],
  onMarks: (game: G, marks: Marks) => void,
  signal: AbortSignal,
): Promise<void> {
  const [position, ...later] = games.map(copyOf);
  if (!position) return;
  let done = 0;
  await ask({ task: 'marks', position, later }, signal, ({ marks }) => {
    if (marks) onMarks(games[done++]!, marks);
    return done === games.length || undefined;
  });
}
