import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { dayOf } from '@/lib/game/calendar';
import { causeOf } from '@/lib/storage/problems';
import { BackupError } from '@/lib/sync/backup/body';
import { download, exportBackup, importBackup, openBackup } from '@/lib/sync/backup/file';
import type { SkippedEntry } from '@/lib/sync/backup/read';
import { exportedText, importedText, previewText, refusedText } from '@/lib/sync/backup/wording';
import { continueInTab, isPopup, takeTaskFromPopup, type HandoverTask } from '@/lib/browser/handover';
import { gameCountsIn } from '@/lib/sync/merge/snapshot';
import { text } from '@/lib/text/catalogue';
import { useAdvice } from '@/stores/progress/advice';

export interface Outcome {
  text: string;
  isError?: boolean;
  isImported?: boolean;
  leftOut?: SkippedEntry[];
  /** From 0 to 1, while an import is being stored. */
  progress?: number;
}

function failureOf(error: unknown, failed: typeof text.backup.importFailed): Outcome {
  return {
    text: error instanceof BackupError ? refusedText(error) : failed({ cause: causeOf(error) }),
    isError: true,
  };
}

/** Says what a file holds, without storing any of it. */
function preview(file: Blob): Promise<Outcome> {
  return openBackup(file).then(
    ({ snapshot, leftOut, isCut }) => ({ text: previewText(gameCountsIn(snapshot), isCut), leftOut }),
    (error: unknown) => failureOf(error, text.backup.importFailed),
  );
}

/** Export and Import. They are in a store so that an import goes on, and keeps its outcome, when Settings is closed. */
export const useBackup = defineStore('backup', () => {
  const outcome = shallowRef<Outcome>();
  let isBusy = false;

  async function run(task: () => Promise<Outcome>, failed: typeof text.backup.importFailed): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    outcome.value = { text: text.backup.working };
    outcome.value = await task().catch((error: unknown) => failureOf(error, failed));
    isBusy = false;
  }

  function exportFile(): Promise<void> {
    // Firefox's save dialog closes the popup, and a file made by the popup goes with it.
    if (import.meta.env.FIREFOX && isPopup()) return continueInTab('export');
    return run(async () => {
      const exported = await exportBackup();
      download(exported.file);
      await useAdvice().note({ exportedOn: dayOf(new Date()) });
      return { text: exportedText(exported) };
    }, text.backup.exportFailed);
  }

  function importFile(file: Blob): Promise<void> {
    return run(async () => {
      const { counts, leftOut, isCut } = await importBackup(file, (progress) => {
        outcome.value = { text: text.backup.working, progress };
      });
      return { text: importedText(counts, isCut), isImported: true, leftOut };
    }, text.backup.importFailed);
  }

  /** Goes on with what the popup opened this tab for. Only a click can open a file picker, so an import asks for one. */
  function resume(): HandoverTask | undefined {
    const task = (['export', 'import'] as const).find(takeTaskFromPopup);
    if (task === 'export') void exportFile();
    if (task === 'import') outcome.value = { text: text.backup.chooseFile };
    return task;
  }

  return {
    outcome,
    needsTab: isPopup(),
    exportFile,
    preview,
    importFile,
    importInTab: () => continueInTab('import'),
    resume,
  };
});
