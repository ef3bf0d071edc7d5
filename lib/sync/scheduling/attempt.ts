import { browser } from 'wxt/browser';
import { causeOf } from '../../storage/problems';
import { SyncError } from '../status/errors';
import type { Status, SyncReport } from '../status/state';

const KEEP_ALIVE_MS = 10_000;

// These times are in session storage, which outlives a stopped background script and which pages can read too.
/** This key exists only while a sync is running. */
const runningKey = (backend: string): string => `sync:${backend}-began`;
const lastAttemptKey = (backend: string): string => `sync:${backend}-attempted`;

async function readTime(key: string): Promise<number | undefined> {
  return (await browser.storage.session.get<Record<string, number>>(key))[key];
}

function withFailure(before: Status, { kind, detail }: SyncError, at: number): Status {
  return {
    ...before,
    failures: before.failures + 1,
    // If the clock was ahead at the first failure, that time would delay the player's notice, so the earlier one counts.
    failingSince: Math.min(before.failingSince ?? at, at),
    lastError: { at, cause: kind, detail },
  };
}

/** Runs one sync and returns the new status. It returns `before` itself if there was nothing to sync. */
export async function attemptSync(
  backend: string,
  exchange: () => Promise<SyncReport | undefined>,
  before: Status,
): Promise<Status> {
  const now = Date.now();
  await browser.storage.session.set({ [runningKey(backend)]: now, [lastAttemptKey(backend)]: now });
  // Browsers stop the background script after 30 seconds without an extension API call, even while it waits for a server.
  const keepAlive = setInterval(() => void browser.runtime.getPlatformInfo(), KEEP_ALIVE_MS);
  try {
    const report = await exchange();
    if (!report && before.failures === 0) return before;
    return { ...before, lastSuccessAt: Date.now(), failures: 0, failingSince: undefined, findings: report };
  } catch (error) {
    const cause = error instanceof SyncError ? error : new SyncError('unexpected', causeOf(error));
    return withFailure(before, cause, Date.now());
  } finally {
    clearInterval(keepAlive);
    await browser.storage.session.remove(runningKey(backend));
  }
}

export async function wasAttemptedInLastMinute(backend: string): Promise<boolean> {
  const elapsed = Date.now() - ((await readTime(lastAttemptKey(backend))) ?? 0);
  return elapsed >= 0 && elapsed < 60_000;
}

/** If the browser stopped the background script during the last sync, returns the status with that failure added. */
export async function countInterruption(backend: string, status: Status): Promise<Status | undefined> {
  const beganAt = await readTime(runningKey(backend));
  if (beganAt === undefined) return undefined;
  await browser.storage.session.remove(runningKey(backend));
  return withFailure(status, new SyncError('cut-off'), beganAt);
}
