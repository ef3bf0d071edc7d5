import { expose } from 'comlink';
import { beforeEach, expect, test, vi } from 'vitest';
import { requestHint, reviewGame } from '@/lib/coach/client';
import { parseLists } from '@/lib/coach/files';
import { readOpener } from '@/lib/coach/openers';
import { workerTasks } from '@/lib/coach/tasks';
import { readCoachFiles } from '@/scripts/coach-files';

let worker;

// Comlink closes a bare port once its proxy is garbage collected, even during a call. It never closes a worker.
const endpointOf = (port) => ({
  postMessage: port.postMessage.bind(port),
  addEventListener: port.addEventListener.bind(port),
  removeEventListener: port.removeEventListener.bind(port),
});

/** Copies messages as a browser does, and goes on replying after it is terminated, as one may. */
function FakeWorker() {
  const { port1, port2 } = new MessageChannel();
  expose(workerTasks, endpointOf(port2));
  worker = { ...endpointOf(port1), terminate: vi.fn() };
  return worker;
}

beforeEach(() => {
  worker = undefined;
  vi.stubGlobal('Worker', FakeWorker);
});

const game = {
  language: 'en',
  length: 5,
  difficulty: 'normal',
  answer: 'light',
  guesses: ['mamma', 'stone', 'light'],
};
const { signal } = new AbortController();

test('reviews a game held in a proxy, on the shipped lists, and ends the worker', async () => {
  const updates = [];
  await reviewGame(
    { ...game, guesses: new Proxy(game.guesses, {}) },
    (review) => updates.push(review),
    signal,
  );
  expect(updates.map(({ progress }) => progress)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  const { rows, coachGame } = updates.at(-1);
  expect(rows[0].skill).toBeLessThan(50);
  expect(rows[0]).toMatchObject({ best: coachGame[0].word, reason: { fault: { kind: 'double' } } });
  expect(rows[0]).not.toHaveProperty('remaining');
  expect(coachGame.at(-1).word).toBe('light');
  expect(worker.terminate).toHaveBeenCalledOnce();
});

test('the hint before any guess is the opener', async () => {
  const files = readCoachFiles('en', 5);
  expect(await requestHint({ ...game, difficulty: 'hard', guesses: [] }, 'guess', signal)).toEqual({
    remaining: parseLists(files).answers.length,
    guess: readOpener(files.openers, 5, 'hard').word,
  });
});

test('aborting ends the worker and the updates', async () => {
  const controller = new AbortController();
  const onUpdate = vi.fn(() => controller.abort());
  await expect(reviewGame(game, onUpdate, controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
  // A whole review on the same thread gives the aborted one every chance to go on.
  const aborted = worker;
  await reviewGame(game, () => {}, signal);
  expect(onUpdate).toHaveBeenCalledOnce();
  expect(aborted.terminate).toHaveBeenCalledOnce();
});

test('an aborted signal starts no worker', async () => {
  await expect(requestHint(game, 'count', AbortSignal.abort())).rejects.toMatchObject({ name: 'AbortError' });
  expect(worker).toBeUndefined();
});

test('a failure is reported with its cause, and ends the worker', async () => {
  await expect(requestHint({ ...game, guesses: ['four'] }, 'count', signal)).rejects.toThrow('"four"');
  expect(worker.terminate).toHaveBeenCalledOnce();

  vi.stubGlobal('fetch', async () => new Response('', { status: 404 }));
  await expect(requestHint(game, 'count', signal)).rejects.toThrow('openers.json gave status 404');
  expect(worker.terminate).toHaveBeenCalledOnce();

  const hint = requestHint(game, 'count', signal);
  worker.onerror(new Event('error'));
  await expect(hint).rejects.toThrow('could not start');
});
