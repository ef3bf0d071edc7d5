import { delay } from 'es-toolkit';
import { browser } from 'wxt/browser';
import { readDataUrl } from '../../../browser/read-text';
import { causeOf } from '../../../storage/problems';
import { SyncError } from '../../status/errors';

const POLL_MS = 100;
// A download that has no file name after this long is waiting for the player in a save dialog.
const DIALOG_MS = 1000;
const TIMEOUT_MS = 60_000;

function fail(cause: string): never {
  throw /cancel/i.test(cause) ? new SyncError('asks-where') : new SyncError('not-saved', cause);
}

interface Saved {
  /** The file's whole path, if the browser did not give it the name that was asked for. */
  savedAs?: string;
  /** The browser seems to have asked the player where to save it. */
  wasAsked: boolean;
}

async function waitFor(id: number, filename: string): Promise<Saved> {
  let wasAsked = false;
  for (let waited = 0; ; waited += POLL_MS) {
    const [item] = await browser.downloads.search({ id });
    if (item?.state === 'complete') {
      // Chrome drops our name if any extension, such as a download manager, listens for file names.
      const isAsAsked = item.filename
        .replaceAll('\\', '/')
        .toLowerCase()
        .endsWith(`/${filename.toLowerCase()}`);
      return { savedAs: isAsAsked ? undefined : item.filename, wasAsked };
    }
    if (item?.state !== 'in_progress') fail(item?.error ?? 'cancelled');
    wasAsked ||= !item.filename && waited >= DIALOG_MS;
    if (waited > TIMEOUT_MS) throw new SyncError(item.filename ? 'not-saved' : 'asks-where', 'no answer');
    await delay(POLL_MS);
  }
}

/** Resolves once the file is whole on disk. `filename` is within the browser's Downloads folder. */
export async function saveToDownloads(
  filename: string,
  text: string,
  onSaved?: (id: number) => Promise<void>,
): Promise<Saved> {
  const blob = new Blob([text], { type: 'application/json' });
  // Chrome's service worker cannot create a blob: URL, and Firefox refuses to download a data: URL.
  const isPage = 'createObjectURL' in URL;
  const url = isPage ? URL.createObjectURL(blob) : await readDataUrl(blob);
  try {
    const id = await browser.downloads
      .download({ url, filename, conflictAction: 'overwrite', saveAs: false })
      .catch((error: unknown) => fail(causeOf(error)));
    const saved = await waitFor(id, filename);
    await onSaved?.(id);
    // This takes the copy off the browser's list of downloads, and leaves the file.
    await browser.downloads.erase({ id });
    return saved;
  } finally {
    if (isPage) URL.revokeObjectURL(url);
  }
}

/**
 * A browser deletes only files that are on its list of downloads, so this first downloads over the file. It writes
 * `backup`, so that a valid backup is left if the deletion fails.
 */
export async function removeFromDownloads(filename: string, backup: string): Promise<void> {
  await saveToDownloads(filename, backup, (id) => browser.downloads.removeFile(id)).catch(console.warn);
}
