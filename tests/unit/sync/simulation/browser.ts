import { isRemoved } from '@/lib/game/removal';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { needsUpload } from '@/lib/sync/backends/webdav/plan';
import { writeBackup } from '@/lib/sync/backup/document';
import { parseBackup } from '@/lib/sync/backup/read';
import { reconcile } from '@/lib/sync/merge/reconcile';
import { mergeSnapshots, snapshotOf, withoutRemoved } from '@/lib/sync/merge/snapshot';

/** Stores changes in the order that `saveMerged` does. */
export function store(browser, changes) {
  for (const [key, removal] of changes.removals) {
    const game = browser.local.dailies.get(key);
    if (game && isRemoved(game, removal)) browser.local.dailies.delete(key);
  }
  browser.local = mergeSnapshots(browser.local, changes);
}

function take(browser, theirs, now) {
  const { changes, merged } = reconcile(browser.local, theirs, now);
  store(browser, changes);
  return merged;
}

/**
 * Each backend's function merges `browser.copy` into `browser.local`, and returns the keys to write, with undefined for
 * one to delete. It also counts what it could not read.
 */
export const EXCHANGES = {
  browser(browser, now, quota) {
    const remote = decodeSyncStorage(browser.copy);
    const theirs = contentOf(remote);
    browser.unread += remote.damaged.length + remote.newer.length;
    const merged = take(browser, theirs, now);
    const { set, remove } = planWrites(
      mergeSnapshots(merged, withoutRemoved(theirs, merged.removals)),
      remote,
      quota,
    );
    return [...Object.entries(set), ...remove.map((key) => [key, undefined])];
  },
  webdav(browser, now) {
    const file = browser.copy.file && parseBackup(browser.copy.file);
    browser.unread += file?.leftOut.length ?? 0;
    const merged = take(browser, file?.snapshot ?? snapshotOf(), now);
    return needsUpload(merged, file) ? [['file', writeBackup(merged, new Date(0), file)]] : [];
  },
};
