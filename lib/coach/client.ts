import type { Game } from '../game/game';
import { fetchText, loadWordFile } from '../words/lists';
import { openersPath, type CoachFiles, type CoachReply, type CoachRequest } from './messages';
import type { Hint, HintKind, HintPosition, Review } from './types';

async function loadFiles({ language, length }: HintPosition): Promise<CoachFiles> {
  const [answers, guesses, sensitive, openers] = await Promise.all([
    loadWordFile(language, length, 'answers'),
    loadWordFile(language, length, 'guesses'),
    loadWordFile(language, length, 'sensitive'),
    fetchText(openersPath(language)),
  ]);
  return { answers, guesses, sensitive, openers };
}

/** Runs one task in a worker of its own, until `take` makes a result of a reply. */
async function ask<Result>(
  task: CoachRequest['task'],
  { language, length, difficulty, guesses, answer }: HintPosition,
  signal: AbortSignal,
  take: (reply: CoachReply) => Result | undefined,
): Promise<Result> {
  signal.throwIfAborted();
  // A copy, because Vue's proxies cannot be posted.
  const position = { language, length, difficulty, guesses: [...guesses], answer };
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const ended = new AbortController();
  try {
    return await new Promise<Result>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal });
      worker.onerror = (event) => reject(new Error(event.message || 'The coach could not start.'));
      worker.onmessage = ({ data }: MessageEvent<CoachReply>) => {
        try {
          if ('error' in data) throw new Error(data.error);
          const result = take(data);
          if (result !== undefined) resolve(result);
        } catch (error) {
          reject(error);
        }
      };
      loadFiles(position)
        .then((files) => worker.postMessage({ task, position, files } satisfies CoachRequest))
        .catch(reject);
    });
  } finally {
    ended.abort();
    worker.onmessage = null;
    worker.terminate();
  }
}

/** Calls `onUpdate` with the whole review so far. Once aborted, it rejects with the signal's reason. */
export async function reviewGame(
  game: Game,
  onUpdate: (review: Review) => void,
  signal: AbortSignal,
): Promise<void> {
  await ask('review', game, signal, (reply) => {
    if (!('review' in reply)) return undefined;
    onUpdate(reply.review);
    return reply.review.progress === 1 ? reply.review : undefined;
  });
}

/** Once aborted, it rejects with the signal's reason. */
export function requestHint(position: HintPosition, kind: HintKind, signal: AbortSignal): Promise<Hint> {
  return ask(kind, position, signal, (reply) => ('hint' in reply ? reply.hint : undefined));
}
