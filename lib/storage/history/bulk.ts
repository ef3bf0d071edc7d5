// Whatever reads the whole history when it changes waits for a merge to end. Reading it after each batch would
// make the work grow with the square of an import's size.
const BULK_LOCK = 'wordish-bulk';

/** Runs a write that takes many transactions. Guesses use another lock, so they do not wait for it. */
export function runBulkWrite<R>(write: () => Promise<R>): Promise<R> {
  return navigator.locks.request(BULK_LOCK, write);
}

/** Resolves once no such write is running. */
export function afterBulkWrites(): Promise<void> {
  return runBulkWrite(async () => undefined);
}
