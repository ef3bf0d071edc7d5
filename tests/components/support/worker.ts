import { setTimeout } from 'node:timers/promises';
import { expose } from 'comlink';

// Nothing can stop work on this thread, so a view that is only glanced at should be gone before it begins.
const STARTING_MS = 100;

// A worker's own script would listen on the global scope, which here is the page's. So the fake takes what each
// script exposes, and leaves the scripts themselves to the tests in real browsers.
const EXPOSED = {
  'lib/coach/worker.ts': async () => (await import('@/lib/coach/tasks')).workerTasks,
  'lib/import/worker.ts': async () => (await import('@/lib/import/read')).readSource,
};

const running = new Set<FakeWorker>();

const messageOf = (data, transfer) =>
  new MessageEvent('message', { data: structuredClone(data, { transfer }) });

/** Does a worker's tasks on the test's thread. */
export class FakeWorker extends EventTarget {
  #scope = Object.assign(new EventTarget(), {
    postMessage: (data, transfer) => this.#deliver(this, messageOf(data, transfer)),
  });
  #started;

  constructor(url: URL) {
    super();
    running.add(this);
    const [, load] = Object.entries(EXPOSED).find(([script]) => url.pathname.endsWith(script));
    this.#started = setTimeout(STARTING_MS).then(async () => {
      if (running.has(this)) expose(await load(), this.#scope);
    });
  }

  #deliver(target, message) {
    if (running.has(this)) target.dispatchEvent(message);
  }

  postMessage(data, transfer) {
    const message = messageOf(data, transfer);
    void this.#started.then(() => this.#deliver(this.#scope, message));
  }

  terminate() {
    running.delete(this);
  }
}

/** A browser ends a page's workers when the page closes. */
export const endWorkers = () => running.clear();
