import { browser } from 'wxt/browser';
import { dayOf } from '../game/calendar';
import { LANGUAGE_CODES, type Language } from '../game/language';
import { holdsFor, summarise, type Summary } from '../game/summary';
import { afterBulk, inBulk } from './bulk';
import { inLanguage, readHistory } from './history';
import { basisFrom } from './imported';
import { read, transact, update } from './record';
import { settingsSlot } from './settings';
import { effectOf, packed, summarySlot, unpacked } from './summary';

/** Reads every game. It holds no lock meanwhile, and stores the result unless history has changed since. */
export async function rebuildSummary(language: Language): Promise<Summary> {
  const slot = summarySlot(language);
  const before = await transact((storage) => storage.get(slot));
  const [history, settings] = await Promise.all([readHistory(), read(settingsSlot)]);
  const today = dayOf(new Date());
  const { restart, records } = basisFrom(settings, language, today);
  const summary = summarise(inLanguage(history, language), today, restart, records);
  // It is right even if storage has no room for it.
  await update(slot, (now) => (now?.stamp === before?.stamp ? packed(summary) : now)).catch(() => undefined);
  return summary;
}

async function readOrRebuild(language: Language): Promise<Summary> {
  const [stored, settings] = await Promise.all([read(summarySlot(language)), read(settingsSlot)]);
  const today = dayOf(new Date());
  const { restart, records } = basisFrom(settings, language, today);
  const summary = unpacked(stored);
  return summary && holdsFor(summary, today, restart, records) ? summary : rebuildSummary(language);
}

// Each batch of a merge asks for a repair.
const queued = new Map<Language, Promise<Summary>>();

/** A summary that holds, once any merge is over. Callers take turns, so only the first has to rebuild it. */
export function repairSummary(language: Language): Promise<Summary> {
  const repair =
    queued.get(language) ??
    afterBulk()
      .finally(() => queued.delete(language))
      .then(() => inBulk(() => readOrRebuild(language)));
  queued.set(language, repair);
  return repair;
}

/** The background's part: to have the summary ready before a page needs it, whatever changed history. */
export function keepSummaries(): void {
  browser.storage.local.onChanged.addListener((changes) => {
    for (const language of LANGUAGE_CODES) {
      const slot = summarySlot(language);
      const isNoted = slot.key in changes;
      if (!isNoted && effectOf(changes, language)) update(slot, () => packed()).catch(console.error);
      else if (isNoted || settingsSlot.key in changes) repairSummary(language).catch(console.error);
    }
  });
  // The version that ran before may have kept none, and left an older one behind.
  browser.runtime.onInstalled.addListener(() => {
    for (const language of LANGUAGE_CODES) rebuildSummary(language).catch(console.error);
  });
}
