import { setTimeout as sleep } from 'node:timers/promises';
import { wrap } from 'comlink';
import { expect, test, vi } from 'vitest';
import { openPage } from './support';

// Whatever outlives its page fails some later test, and only now and then.

const startCoach = () => wrap(new Worker(new URL('file:///lib/coach/worker.ts')));
const askName = async (coach) => await coach.hint.name;

test('a worker starts without touching the page’s globals, which a finished test puts back', async () => {
  await openPage();
  const { addEventListener, postMessage } = globalThis;
  let name;
  void askName(startCoach()).then((reply) => (name = reply));
  do {
    await sleep(1);
    expect(globalThis.addEventListener).toBe(addEventListener);
    expect(globalThis.postMessage).toBe(postMessage);
  } while (!name);
  expect(name).toBe('hint');
});

test('a closed page’s worker never replies', async () => {
  const player = await openPage();
  const onReply = vi.fn();
  const coach = startCoach();
  await player.reopen();
  void askName(coach).then(onReply);
  await askName(startCoach());
  expect(onReply).not.toHaveBeenCalled();
});

test('a timer that a page sets as it closes ends with the test', async ({ onTestFinished }) => {
  const onTimer = vi.fn();
  const onClose = vi.fn(() => setTimeout(onTimer));
  onTestFinished(async () => {
    await sleep(10);
    expect(onClose).toHaveBeenCalled();
    expect(onTimer).not.toHaveBeenCalled();
  });
  await openPage();
  window.addEventListener('blur', onClose);
});
