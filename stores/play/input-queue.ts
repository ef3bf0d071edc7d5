import { defineStore } from 'pinia';

/**
 * Changing to another board takes a moment, and keys pressed in that moment are meant for the new board. So whatever
 * changes the board runs in `pauseDuring`, and all input goes through `run`.
 */
export const useInputQueue = defineStore('input-queue', () => {
  const queue: (() => void)[] = [];
  let pauses = 0;

  function run(handleInput: () => void): void {
    if (pauses > 0) queue.push(handleInput);
    else handleInput();
  }

  async function pauseDuring<T>(work: () => Promise<T>): Promise<T> {
    pauses += 1;
    try {
      return await work();
    } finally {
      pauses -= 1;
      // A queued shortcut can change the board again, which pauses the rest of the queue.
      while (pauses === 0 && queue.length > 0) queue.shift()?.();
    }
  }

  return { run, pauseDuring, isPaused: (): boolean => pauses > 0 };
});
