import { setTimeout } from 'node:timers/promises';

// Nothing can stop work on this thread, so a view that is only glanced at should be gone before it begins.
const STARTING_MS = 100;

const listeners = new Map();
// All scripts share one global scope, so they take turns. A turn ends when the script replies or is terminated.
let turn = Promise.resolve();

/** Runs a script once, and takes the listener for messages that it adds, as Comlink's `expose` does. */
async function listenerOf(path) {
  if (!listeners.has(path)) {
    const { addEventListener } = globalThis;
    globalThis.addEventListener = (type, listener, options) =>
      type === 'message' ? listeners.set(path, listener) : addEventListener(type, listener, options);
    await import(/* @vite-ignore */ path).finally(() => (globalThis.addEventListener = addEventListener));
  }
  return listeners.get(path);
}

/** Runs a worker's own script on the test's thread. */
export class FakeWorker extends EventTarget {
  isEnded = false;
  #endTurn = () => {};

  constructor(readonly url: URL) {
    super();
  }

  postMessage(message, transfer) {
    const data = structuredClone(message, { transfer });
    const started = setTimeout(STARTING_MS);
    const answered = turn.then(async () => {
      await started;
      if (this.isEnded) return;
      const listener = await listenerOf(this.url.pathname);
      const reply = await new Promise((resolve) => {
        globalThis.postMessage = this.#endTurn = resolve;
        listener({ data });
      });
      if (this.isEnded) return;
      const event = new MessageEvent('message', { data: structuredClone(reply) });
      this.dispatchEvent(event);
    });
    // A script that throws fails the run.
    turn = answered.catch((error) => void Promise.reject(error));
  }

  terminate() {
    this.isEnded = true;
    this.#endTurn();
  }
}
