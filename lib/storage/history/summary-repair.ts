import { browser } from 'wxt/browser';
import { dayOf } from '../../game/calendar';
import { LANGUAGE_CODES, type Language } from '../../game/language';
import { holdsFor, summarise, type Summary } from '../../stats/summary';
import { afterBulk, inBulk } from './bulk';
import { firstLanguageSlot, readSettings } from '../first-language';
import { inLanguage, readHistory } from './read';
import { basisFrom } from '../records';
import { read, transact, update } from '../transaction';
import { settingsSlot } from '../settings';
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

/**
 * The background's part: to have the summary ready before a page needs it, whatever changed history. That of a
 * language that is not chosen is only emptied.
 */
export function keepSummaries(): void {
  const empty = (language: Language): Promise<unknown> =>
    update(summarySlot(language), (stored) => stored && packed());

  browser.storage.local.onChanged.addListener((changes) => {
    const noted = LANGUAGE_CODES.filter((language) => summarySlot(language).key in changes);
    for (const language of LANGUAGE_CODES) {
      if (noted.includes(language) || !effectOf(changes, language)) continue;
      update(summarySlot(language), () => packed()).catch(console.error);
    }
    const mayBeAnother = settingsSlot.key in changes || firstLanguageSlot.key in changes;
    if (noted.length === 0 && !mayBeAnother) return;
    readSettings()
      .then(({ language }) =>
        mayBeAnother || noted.includes(language) ? repairSummary(language) : undefined,
      )
      .catch(console.error);
  });
  // The version that ran before may have kept none, and left an older one behind.
  browser.runtime.onInstalled.addListener(() => {
    readSettings()
      .then(({ language }) =>
        Promise.all(LANGUAGE_CODES.map((one) => (one === language ? rebuildSummary : empty)(one))),
      )
      .catch(console.error);
  });
}
