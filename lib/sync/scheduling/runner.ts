import { browser } from 'wxt/browser';
import { afterBulkWrites } from '../../storage/history/bulk';
import { read, syncFullNoticeItem, transact } from '../../storage/transaction';
import { attemptSync, countInterruption, wasAttemptedInLastMinute } from './attempt';
import { canonicalJson } from '../merge/canonical-json';
import { statusItem, type BackendConfig, type SyncReport, type Status } from '../status/state';

/**
 * Why a sync runs. `request` is the player's click, and `replace` is one that also allows overwriting an unreadable
 * file. `page` means that a page opened or gained focus.
 */
export type SyncTrigger = 'change' | 'alarm' | 'start' | 'reminder' | 'page' | 'request' | 'replace';

export interface SyncBackend<Setup extends object> extends BackendConfig<Setup> {
  /** True if it can fetch games from other browsers. It then runs before a reminder, and before the other backends. */
  bringsGames: boolean;
  /** When to sync after a guess or a changed setting, if at all. A finished game is always synced soon. */
  afterOtherChange?: 'soon' | 'later';
  /** Adds the listeners for the backend's own events. */
  listen?(syncSoon: () => Promise<void>): void;
  /** Does one sync. It returns undefined if there was nothing to sync. */
  exchange(setup: Setup, reason: SyncTrigger, before: Status): Promise<SyncReport | undefined>;
  /** The minutes from a sync with this outcome to the next one, or undefined to schedule none. */
  minutesAfter: (status: Status) => number | undefined;
  /** Whether, after a failure, a sync for this reason must wait until `minutesAfter` have passed. */
  waits: (status: Status, reason: SyncTrigger) => boolean;
}

export interface Runner {
  alarm: string;
  /** Syncs at once. It never rejects: a failure is stored in the status and retried. */
  now: (reason: SyncTrigger) => Promise<void>;
  /** Syncs within a few seconds, once for a whole burst of changes. */
  soon: () => Promise<void>;
  /** Syncs in a minute. */
  later: () => Promise<void>;
}

const MINUTE = 60_000;
const DEBOUNCE_MS = 500;
// Changes cause one sync in this time at most. That is 12 writes a minute and 720 an hour, where Chrome allows 120 and 1,800.
const GAP_MS = 5000;
// A packed Chrome extension cannot set an earlier alarm.
const SHORTEST_ALARM_MINUTES = 0.5;

export function backOffMinutes(failures: number): number {
  return Math.min(2 ** (failures - 1), 30);
}

const isFull = (status?: Status): boolean => Boolean(status?.findings?.thinned || status?.findings?.omitted);

/** Whether a sync changed nothing but the time in a status that is less than half an hour old. */
function isUneventful(before: Status, after: Status): boolean {
  const isRecent = Math.abs(Date.now() - (before.lastSuccessAt ?? 0)) < 30 * MINUTE;
  return (
    isRecent && canonicalJson({ ...after, lastSuccessAt: before.lastSuccessAt }) === canonicalJson(before)
  );
}

/** Runs one backend's syncs, one at a time. It schedules them with an alarm, since the browser may stop the script. */
export function createRunner(name: string, backend: SyncBackend<object>): Runner {
  const alarm = `sync-${name}`;
  const item = statusItem(name);
  const queued = new Map<SyncTrigger, Promise<void>>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastRunAt = -Infinity;
  let firstChangeAt = 0;
  let lastChangeAt = 0;
  let hasPendingChange = false;

  const readSetup = async (): Promise<object | undefined> => backend.setupFrom(await read(backend.setupItem));

  async function setAlarm(minutes: number | undefined): Promise<void> {
    if (minutes === undefined) await browser.alarms.clear(alarm);
    else await browser.alarms.create(alarm, { delayInMinutes: Math.max(minutes, SHORTEST_ALARM_MINUTES) });
  }

  function minutesToWait(status: Status, reason: SyncTrigger): number {
    if (status.failures === 0 || !status.lastError || !backend.waits(status, reason)) return 0;
    const passed = (Date.now() - status.lastError.at) / MINUTE;
    // A clock that was set back must not delay the next try.
    return passed < 0 ? 0 : (backend.minutesAfter(status) ?? 0) - passed;
  }

  function saveStatus(status: Status, setup: object): Promise<void> {
    const { failures, lastError } = status;
    const retryAt =
      failures && lastError ? lastError.at + (backend.minutesAfter(status) ?? 0) * MINUTE : undefined;
    return transact(async (storage) => {
      const isCurrent =
        canonicalJson(backend.setupFrom(await storage.get(backend.setupItem))) === canonicalJson(setup);
      const before = await storage.get(item);
      if (!isCurrent || !storage.canWrite(item)) return;
      storage.set(item, { ...status, retryAt });
      if (!isFull(status) || isFull(before)) return;
      await storage.get(syncFullNoticeItem);
      if (storage.canWrite(syncFullNoticeItem)) storage.set(syncFullNoticeItem, {});
    });
  }

  async function run(reason: SyncTrigger): Promise<void> {
    const setup = await readSetup();
    if (!setup) return setAlarm(undefined);
    if (reason === 'page' && (await wasAttemptedInLastMinute(name))) return;
    const stored = (await read(item)) ?? { failures: 0 };
    const interrupted = await countInterruption(name, stored);
    if (interrupted) await saveStatus(interrupted, setup);
    const before = interrupted ?? stored;
    // An interrupted start-up sync is repeated whenever the script wakes, so it must back off as an alarm's does.
    const wait = minutesToWait(before, interrupted && reason === 'start' ? 'alarm' : reason);
    if (wait > 0) return setAlarm(wait);

    // This alarm retries the sync if the browser stops the script half-way.
    await setAlarm(1);
    hasPendingChange = false;
    const after = await attemptSync(name, () => backend.exchange(setup, reason, before), before);
    if (after !== before) lastRunAt = performance.now();
    // Any change to the status discards the new tab's saved first frame, which would slow the next opening.
    if (after !== before && !(reason === 'page' && isUneventful(before, after)))
      await saveStatus(after, setup);
    // A change that came during the sync has set an earlier alarm, which must stay.
    if (timer === undefined && !hasPendingChange) await setAlarm(backend.minutesAfter(after));
  }

  // Calls for the same reason share one sync, as long as it is still waiting for its turn.
  function now(reason: SyncTrigger): Promise<void> {
    const begin = async (): Promise<void> => {
      await afterBulkWrites().finally(() => queued.delete(reason));
      await run(reason);
    };
    const sync = queued.get(reason) ?? navigator.locks.request(alarm, begin).catch(console.error);
    queued.set(reason, sync);
    return sync;
  }

  // This waits for a burst of changes to end, though no longer than GAP_MS, and keeps GAP_MS between two syncs.
  function runAfterGap(): void {
    const settledAt = Math.min(lastChangeAt + DEBOUNCE_MS, firstChangeAt + GAP_MS);
    const wait = Math.max(settledAt, lastRunAt + GAP_MS) - performance.now();
    timer = wait > 0 ? setTimeout(runAfterGap, wait) : undefined;
    if (timer === undefined) void now('change');
  }

  async function soon(): Promise<void> {
    if (!(await readSetup())) return setAlarm(undefined);
    lastChangeAt = performance.now();
    if (timer !== undefined) return;
    firstChangeAt = lastChangeAt;
    timer = setTimeout(runAfterGap, DEBOUNCE_MS);
    await setAlarm(SHORTEST_ALARM_MINUTES);
  }

  async function later(): Promise<void> {
    hasPendingChange = true;
    if (await readSetup()) await setAlarm(1);
  }

  return { alarm, now, soon, later };
}
