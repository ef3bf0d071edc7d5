import * as v from 'valibot';
import { dayOf } from '../../game/calendar';
import { LANGUAGE_CODES, type Language } from '../../game/language';
import { withChange, type Summary, type SummaryChange } from '../../stats/summary';
import { dailyFormat, tallyFormat } from './games';
import { DAILY_PREFIX, TALLY_PREFIX } from './keys';
import { randomId } from '../random-id';
import { decode, transact, type Changes, type Format, type Slot, type Transaction } from '../transaction';

export interface StoredSummary {
  /** New with every change of history, so that a rebuild can tell whether it was overtaken. */
  stamp: string;
  /** Left out while the summary waits to be rebuilt. */
  json?: string;
  /** Unlike a schema, it also catches a wrong figure. */
  checksum?: number;
}

// Raise the version with any change to `Summary` or to what it counts. Older ones are then rebuilt.
const format: Format<StoredSummary> = {
  version: 1,
  isDerived: true,
  schema: v.object({ stamp: v.string(), json: v.optional(v.string()), checksum: v.optional(v.number()) }),
};

export function summarySlot(language: Language): Slot<StoredSummary> {
  return { key: `summary:${language}`, format };
}

function checksumOf(json: string): number {
  let sum = 0;
  for (let index = 0; index < json.length; index++) sum = (Math.imul(sum, 31) + json.charCodeAt(index)) | 0;
  return sum;
}

export function packed(summary?: Summary): StoredSummary {
  const json = summary && JSON.stringify(summary);
  return { stamp: randomId(), ...(json && { json, checksum: checksumOf(json) }) };
}

export function unpacked(stored: StoredSummary | undefined): Summary | undefined {
  return stored?.json && checksumOf(stored.json) === stored.checksum ? JSON.parse(stored.json) : undefined;
}

/** What these writes mean for a language's summary: nothing, a change, or that something has gone. */
export function effectOf(changes: Changes, language: Language): SummaryChange | 'loss' | undefined {
  const change: SummaryChange = { dailies: [], tallies: [] };
  for (const [key, { oldValue, newValue }] of Object.entries(changes)) {
    if (key.startsWith(`${DAILY_PREFIX}${language}:`)) {
      const after = decode(dailyFormat, newValue).value;
      if (!after) return 'loss';
      change.dailies.push({ before: decode(dailyFormat, oldValue).value, after });
    } else if (key.startsWith(TALLY_PREFIX)) {
      const tally = decode(tallyFormat, newValue).value;
      if (!tally) return 'loss';
      if (tally.language === language) change.tallies.push(tally);
    }
  }
  return change.dailies.length + change.tallies.length > 0 ? change : undefined;
}

/** `transact`, for whatever may change a daily or a tally. The summary follows in the same write. */
export function changeHistory<R>(change: (storage: Transaction) => Promise<R>): Promise<R> {
  return transact(async (storage) => {
    const result = await change(storage);
    const changes = storage.changes();
    for (const language of LANGUAGE_CODES) {
      const effect = effectOf(changes, language);
      if (!effect) continue;
      const before = unpacked(await storage.get(summarySlot(language)));
      const after = before && effect !== 'loss' ? withChange(before, effect, dayOf(new Date())) : undefined;
      storage.set(summarySlot(language), packed(after));
    }
    return result;
  });
}
