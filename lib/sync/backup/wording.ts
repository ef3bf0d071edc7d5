import { text } from '../../text/catalogue';
import { listOf, sentences } from '../../text/phrases';
import type { MergeCounts } from '../merge/save';
import { MAX_ENTRY_BYTES, MAX_ENTRY_DEPTH } from '../merge/limits';
import type { GameCounts } from '../merge/snapshot';
import type { BackupError } from './body';
import type { EntryError } from './entries';
import type { ExportResult } from './file';
import type { SkippedEntry } from './read';

type Counted = keyof typeof text.backup.amounts;

function amountsOf(counts: Partial<Record<Counted, number>>): string {
  const named = (Object.entries(counts) as [Counted, number][]).filter(([, count]) => count !== 0);
  return listOf(named.map(([what, count]) => text.backup.amounts[what]({ count })));
}

const gamesText = ({ dailies, practiceGames }: GameCounts): Record<keyof GameCounts, string> => ({
  dailies: text.backup.amounts.dailies({ count: dailies }),
  practiceGames: text.backup.amounts.practiceGames({ count: practiceGames }),
});

export function exportedText(exported: ExportResult): string {
  return text.backup.exported({ ...gamesText(exported), file: exported.file.name });
}

export function previewText(counts: GameCounts, isCut: boolean): string {
  return sentences(isCut && text.backup.cutShort, text.backup.holds(gamesText(counts)));
}

export function importedText(counts: MergeCounts, isCut = false): string {
  const { practiceGames, settings, records, restarts, removedDailies, blocked } = counts;
  const added = amountsOf({ dailies: counts.addedDailies, practiceGames });
  const updated = amountsOf({
    dailies: counts.updatedDailies,
    tallies: counts.updatedTallies,
    settings,
    records,
  });
  const changes = sentences(
    added && text.backup.added({ amounts: added }),
    updated && text.backup.updated({ amounts: updated }),
    restarts && text.backup.restarts,
    removedDailies && text.backup.removed({ count: removedDailies }),
    blocked && text.backup.blocked({ count: blocked }),
  );
  return sentences(isCut && text.backup.cutShort, changes || text.backup.nothingNew);
}

export function refusedText({ kind, detail }: BackupError): string {
  const why = text.backup.refusals[kind];
  return detail ? text.backup.refusedInDetail({ why, detail }) : text.backup.refused({ why });
}

function flawText(flaw: EntryError): string {
  const { flaws } = text.backup;
  if (flaw.kind === 'bad-field') return flaws['bad-field'](flaw);
  const message = flaws[flaw.kind];
  return typeof message === 'string' ? message : message({ bytes: MAX_ENTRY_BYTES, levels: MAX_ENTRY_DEPTH });
}

export function skippedEntryText({ part, name, flaw }: SkippedEntry): string {
  const message = typeof name === 'number' ? text.backup.leftOutByNumber : text.backup.leftOutByName;
  return message({ part: text.backup.parts[part], name, flaw: flawText(flaw) });
}
