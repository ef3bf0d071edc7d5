import { browser } from 'wxt/browser';
import { dayOf } from '../../game/calendar';
import { isSummaryValid, type Summary } from '../../stats/summary';
import { summarise } from '../../stats/summarise';
import { restartAndRecordsFrom } from '../records';
import { settingsItem } from '../settings';
import { read, transact, update } from '../transaction';
import { afterBulkWrites, runBulkWrite } from './bulk';
import { readHistory } from './read';
import { summaryItem, parseSummary } from './summary';
import { changesSummary, serialiseSummary } from './change';

/** Computes the summary from every game, without holding the lock. It is stored unless history has changed meanwhile. */
export async function rebuildSummary(): Promise<Summary> {
  const [before, settings] = await transact((storage) =>
    Promise.all([storage.get(summaryItem), storage.get(settingsItem)]),
  );
  const history = await readHistory();
  const today = dayOf(new Date());
  const summary = summarise(history, restartAndRecordsFrom(settings, today), today);
  const saving = update(summaryItem, (now) =>
    now?.stamp === before?.stamp ? serialiseSummary(summary) : now,
  );
  // The caller can use the summary even if it could not be stored.
  await saving.catch(() => undefined);
  return summary;
}

async function readOrRebuild(): Promise<Summary> {
  const [stored, settings] = await Promise.all([read(summaryItem), read(settingsItem)]);
  const today = dayOf(new Date());
  const summary = parseSummary(stored);
  return summary && isSummaryValid(summary, restartAndRecordsFrom(settings, today), today)
    ? summary
    : rebuildSummary();
}

// Each batch of a merge makes the background ask for the summary, so those requests share one answer.
let queued: Promise<Summary> | undefined;

/** Returns an up-to-date summary once any merge is over. Callers take turns, so only the first has to rebuild it. */
export function readSummary(): Promise<Summary> {
  queued ??= afterBulkWrites()
    .finally(() => (queued = undefined))
    .then(() => runBulkWrite(readOrRebuild));
  return queued;
}

/** Runs in the background, and rebuilds the summary whenever that is needed, so that no page has to. */
export function watchSummary(): void {
  browser.storage.local.onChanged.addListener((changes) => {
    // A write that did not come through `changeHistory` makes the summary outdated. Emptying it is
    // another change, which then rebuilds it.
    if (changesSummary(changes) && !(summaryItem.key in changes))
      update(summaryItem, () => serialiseSummary()).catch(console.error);
    else if (summaryItem.key in changes || settingsItem.key in changes) readSummary().catch(console.error);
  });
  // An update may count differently, and its first transaction also stores the migrated settings.
  browser.runtime.onInstalled.addListener(() => void rebuildSummary().catch(console.error));
}
