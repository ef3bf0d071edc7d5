import { withRestartsNoted } from '@/lib/stats/restart';
import { restartsFrom } from '@/lib/storage/restarts';
import { withChoices } from '@/lib/storage/settings';
import { writeBackup } from '@/lib/sync/backup/document';
import { readBackup } from '@/lib/sync/backup/read';
import { contentOf, decodeRemote } from '@/lib/sync/browser/items';
import { planWrites } from '@/lib/sync/browser/plan';
import { reconcile } from '@/lib/sync/reconcile';
import { mergeSnapshots, snapshotOf } from '@/lib/sync/snapshot';
import { planUpload } from '@/lib/sync/webdav/plan';
import { isRemoved } from '@/lib/game/removal';
import * as old from '../../../fixtures/releases/1.0.0';
import { bytesOfText } from '../builders';

// A build is how one version of Wordish stores and syncs. Each carrier's function merges `browser.copy` into
// `browser.local`, and returns the keys to write, with undefined for one to delete.

const writesOf = ({ set, remove }) => [...Object.entries(set), ...remove.map((key) => [key, undefined])];
const fieldsOf = ({ local }) => Object.fromEntries(local.settings);
export const restartsOf = (browser) => restartsFrom({ fields: fieldsOf(browser) });

/** Stores news in the order that `absorb` does. */
export function store(browser, news) {
  for (const [key, removal] of news.removals) {
    const game = browser.local.dailies.get(key);
    if (game && isRemoved(game, removal)) browser.local.dailies.delete(key);
  }
  browser.local = mergeSnapshots(browser.local, news);
}

function take(browser, theirs, now) {
  const { news, kept } = reconcile(browser.local, theirs, now);
  store(browser, news);
  return kept;
}

export const CURRENT = {
  empty: snapshotOf,
  choose(browser, choices, now) {
    browser.local.settings = new Map(Object.entries(withChoices(fieldsOf(browser), choices, now)));
  },
  raise: (browser, before, raised) => withRestartsNoted(before, raised, restartsOf(browser)),
  browser(browser, now, quota) {
    const remote = decodeRemote(browser.copy);
    const theirs = contentOf(remote);
    return writesOf(planWrites(mergeSnapshots(take(browser, theirs, now), theirs), remote, quota));
  },
  webdav(browser, now) {
    const file = browser.copy.file && readBackup(bytesOfText(browser.copy.file));
    const wanted = planUpload(take(browser, file?.snapshot ?? snapshotOf(), now), file);
    return wanted ? [['file', writeBackup(wanted, new Date(0), file?.remainder)]] : [];
  },
};

/** It also keeps count of what it took for damaged. */
export const RELEASED = {
  empty: old.snapshotOf,
  choose({ local: { settings } }, choices, now) {
    for (const [name, value] of Object.entries(choices)) {
      const changedAt = Math.max(now, (settings.get(name)?.changedAt ?? 0) + 1);
      settings.set(name, { ...settings.get(name), value, changedAt });
    }
  },
  raise: (browser, before, raised) => raised,
  browser(browser, now, quota) {
    const remote = old.decodeRemote(browser.copy);
    browser.unread +=
      remote.damaged.length + remote.newer.filter((key) => key.startsWith('daily:en:')).length;
    browser.local = old.mergeSnapshots(
      browser.local,
      ...[...remote.items.values()].map((item) => item.content),
    );
    return writesOf(old.planWrites(browser.local, remote, quota));
  },
  webdav(browser) {
    const file = browser.copy.file && old.readBackup(bytesOfText(browser.copy.file));
    const theirs = file?.snapshot ?? old.snapshotOf();
    browser.unread += file?.leftOut.length ?? 0;
    browser.local = old.mergeSnapshots(browser.local, theirs);
    const lacks = old.sizeOf(old.newsFor(theirs, browser.local)) > 0;
    return lacks ? [['file', old.writeBackup(browser.local, new Date(0), file?.remainder)]] : [];
  },
};
