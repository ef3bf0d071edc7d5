import { dayOf } from '../../game/calendar';
import { fnv1a } from '../../game/hash';
import { updateSummary, type SummaryChange } from '../../stats/summarise';
import type { Summary } from '../../stats/summary';
import { randomId } from '../random-id';
import { decode, transact, type Changes, type Transaction } from '../transaction';
import { dailyFormat, tallyFormat } from './formats';
import { historyPartOf } from './items';
import { summaryItem, parseSummary, type StoredSummary } from './summary';

// Only the merge needs a tally's game codes, and they would be most of what an opening page reads.
const withoutGameCodes = (key: string, value: unknown): unknown =>
  key === 'latestGames' ? undefined : value;

export function serialiseSummary(summary?: Summary): StoredSummary {
  const json = summary && JSON.stringify(summary, withoutGameCodes);
  return { stamp: randomId(), ...(json && { json, checksum: fnv1a(json) }) };
}

export const changesSummary = (changes: Changes): boolean =>
  Object.keys(changes).some((key) => historyPartOf(key) === 'dailies' || historyPartOf(key) === 'tallies');

/** Returns undefined if a daily or a tally was deleted, since the summary must then be rebuilt. */
function summaryChangeIn(changes: Changes): SummaryChange | undefined {
  const change: SummaryChange = { dailies: [], tallies: [] };
  for (const [key, { oldValue, newValue }] of Object.entries(changes)) {
    if (historyPartOf(key) === 'dailies') {
      const after = decode(dailyFormat, newValue).value;
      if (!after) return undefined;
      change.dailies.push({ before: decode(dailyFormat, oldValue).value, after });
    } else if (historyPartOf(key) === 'tallies') {
      const tally = decode(tallyFormat, newValue).value;
      if (!tally) return undefined;
      change.tallies.push(tally);
    }
  }
  return change;
}

/** Use this instead of `transact` wherever a daily or a tally may change. It updates the summary in the same write. */
export function changeHistory<R>(change: (storage: Transaction) => Promise<R>): Promise<R> {
  return transact(async (storage) => {
    const result = await change(storage);
    if (!changesSummary(storage.changes())) return result;
    const before = parseSummary(await storage.get(summaryItem));
    const update = before && summaryChangeIn(storage.changes());
    storage.set(summaryItem, serialiseSummary(update && updateSummary(before, update, dayOf(new Date()))));
    return result;
  });
}
