import { browser } from 'wxt/browser';
import { dayOf } from '../../game/calendar';
import { LANGUAGE_CODES } from '../../game/language';
import { holdsFor, type Summary } from '../../stats/summary';
import { summarise } from '../../stats/summarise';
import { basisFrom } from '../records';
import { settingsSlot } from '../settings';
import { read, transact, update } from '../transaction';
import { afterBulk, inBulk } from './bulk';
import { readHistory } from './read';
import { summarySlot, unpacked } from './summary';
import { changesSummary, packed } from './change';

/** Reads every game. It holds no lock meanwhile, and stores the result unless history has changed since. */
export async function rebuildSummary(): Promise<Summary> {
  const before = await transact((storage) => storage.get(summarySlot));
  const [history, settings] = await Promise.all([readHistory(), read(settingsSlot)]);
  const today = dayOf(new Date());
  const summary = summarise(history, basisFrom(settings, today), today);
  const saving = update(summarySlot, (now) => (now?.stamp === before?.stamp ? packed(summary) : now));
  // It is right even if storage has no room for it.
  await saving.catch(() => undefined);
  return summary;
}

async function readOrRebuild(): Promise<Summary> {
  const [stored, settings] = await Promise.all([read(summarySlot), read(settingsSlot)]);
  const today = dayOf(new Date());
  const summary = unpacked(stored);
  return summary && holdsFor(summary, basisFrom(settings, today), today) ? summary : rebuildSummary();
}

// Each batch of a merge asks for the summary.
let queued: Promise<Summary> | undefined;

/** A summary that holds, once any merge is over. Callers take turns, so only the first has to rebuild it. */
export function readSummary(): Promise<Summary> {
  queued ??= afterBulk()
    .finally(() => (queued = undefined))
    .then(() => inBulk(readOrRebuild));
  return queued;
}

/** The background's part: to have the summary ready before a page needs it, whatever changed history. */
export function keepSummary(): void {
  browser.storage.local.onChanged.addListener((changes) => {
    // A write that did not come through `changeHistory` leaves the summary behind. Emptying it brings us back here.
    if (changesSummary(changes) && !(summarySlot.key in changes))
      update(summarySlot, () => packed()).catch(console.error);
    else if (summarySlot.key in changes || settingsSlot.key in changes) readSummary().catch(console.error);
  });
  // The version that ran before may have kept no summary, or one for each language.
  browser.runtime.onInstalled.addListener(() => {
    rebuildSummary().catch(console.error);
    browser.storage.local.remove(LANGUAGE_CODES.map((code) => `summary:${code}`)).catch(console.error);
  });
}
