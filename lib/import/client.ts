import type { Reading, ReadRequest } from './reading';

/** Reads in a worker of its own, so that the page stays alive. Once aborted, it resolves with nothing. */
export function readInWorker(request: ReadRequest, signal: AbortSignal): Promise<Reading | undefined> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Reading | undefined>((resolve) => {
    signal.addEventListener('abort', () => resolve(undefined));
    worker.onerror = () => resolve({ kind: 'refused', why: 'unreadable' });
    worker.onmessage = ({ data }: MessageEvent<Reading>) => resolve(data);
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
