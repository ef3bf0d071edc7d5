import { setTimeout } from 'node:timers/promises';

// Nothing can stop work on this thread, so a view that is only glanced at should be gone before it begins.
const STARTING_MS = 100;

const handlers = new Map();
// All scripts share one `self`, so they take turns.
let turn = Promise.resolve();

async function handlerOf(path) {
  if (!handlers.has(path)) {
    await import(/* @vite-ignore */ path);
    handlers.set(path, self.onmessage);
    self.onmessage = null;
  }
  return handlers.get(path);
}

/** Runs a worker's own script on the test's thread. */
export class FakeWorker {
  onmessage;
  #isEnded = false;

  constructor(readonly url: URL) {}

  postMessage(message) {
    const data = structuredClone(message);
    const started = setTimeout(STARTING_MS);
    const answered = turn.then(async () => {
      await started;
      if (this.#isEnded) return;
      const handle = await handlerOf(this.url.pathname);
      self.postMessage = (reply) => this.#isEnded || this.onmessage?.({ data: structuredClone(reply) });
      await handle({ data });
    });
    // A script that throws fails the run.
    turn = answered.catch((error) => void Promise.reject(error));
  }

  terminate() {
    this.#isEnded = true;
  }
}
