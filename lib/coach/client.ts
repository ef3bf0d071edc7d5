import { expose, transfer, wrap, type Remote } from 'comlink';
import { fetchText, loadWordFile } from '../words/lists';
import { LIST_NAMES, openersPath, type CoachFiles } from './files';
import type { workerTasks } from './tasks';
import type { Hint, HintKind, GameGrades, Options, PlayedGame, Rating, Review } from './types';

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

/** Copies a game into plain data, because a Vue proxy cannot be posted to a worker. */
function copyOf({ language, length, difficulty, guesses, answer }: PlayedGame): PlayedGame {
  return { language, length, difficulty, guesses: [...guesses], answer };
}

/** Runs one task in a worker of its own, since ending the worker is the only way to stop a search on abort. */
async function inWorker<Result>(
  game: PlayedGame,
  signal: AbortSignal,
  task: (coach: Remote<typeof workerTasks>, files: CoachFiles) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Result>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message || 'The coach could not start.'));
    loadFiles(game)
      .then((files) => task(wrap(worker), files))
      .then(resolve, reject);
  }).finally(() => worker.terminate());
}

/**
 * Lets the worker call `callback` through a port until `work` ends. Comlink's own `proxy` can leave its port open if
 * the worker is terminated early, and the open port would keep the callback and the worker in memory.
 */
function withPortTo<Values extends unknown[]>(
  callback: (...values: Values) => void,
  work: (port: MessagePort) => Promise<void>,
): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  // Whatever the callback returns would be copied to the worker, which fails for a Vue proxy.
  expose((...values: Values) => void callback(...values), port1);
  return work(transfer(port2, [port2])).finally(() => port1.close());
}

/** Calls `onUpdate` with the whole review so far, each time that it grows. */
export function reviewGame(
  game: PlayedGame,
  onUpdate: (review: Review) => void,
  signal: AbortSignal,
): Promise<void> {
  return withPortTo(onUpdate, (port) =>
    inWorker(game, signal, (coach, files) => coach.review(files, copyOf(game), port)),
  );
}

export function requestHint(game: PlayedGame, kind: HintKind, signal: AbortSignal): Promise<Hint> {
  return inWorker(game, signal, (coach, files) => coach.hint(files, copyOf(game), kind));
}

export function requestOptions(game: PlayedGame, row: number, signal: AbortSignal): Promise<Options> {
  return inWorker(game, signal, (coach, files) => coach.options(files, copyOf(game), row));
}

/** Rates a word as if it had been that row's guess. */
export function requestRating(
  game: PlayedGame,
  row: number,
  word: string,
  signal: AbortSignal,
): Promise<Rating> {
  return inWorker(game, signal, (coach, files) => coach.rate(files, copyOf(game), row, word));
}

/** Calls `onMarks` for each game in turn. The games must share a language and a length, and each must have a guess. */
export async function gradeGames<G extends PlayedGame>(
  games: readonly G[],
  onMarks: (game: G, marks: GameGrades) => void,
  signal: AbortSignal,
): Promise<void> {
  const [first, ...later] = games.map(copyOf);
  if (!first) return;
  await withPortTo(
    (index: number, marks: GameGrades) => onMarks(games[index]!, marks),
    (port) => inWorker(first, signal, (coach, files) => coach.mark(files, [first, ...later], port)),
  );
}
