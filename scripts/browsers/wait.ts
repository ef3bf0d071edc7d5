import { setTimeout } from 'node:timers/promises';

/** Asks until the answer is truthy. Undefined if the time runs out. */
export async function waitFor<T>(find: () => T | Promise<T>, seconds: number): Promise<T | undefined> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await setTimeout(20)) {
    const found = await find();
    if (found) return found;
  }
  return undefined;
}
