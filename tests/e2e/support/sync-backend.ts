import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** Launch options for Chromium profiles that sync through one file, with no account. */
export function localSyncBackend() {
  const folder = mkdtempSync(join(tmpdir(), 'wordish-sync-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return {
    ignoreDefaultArgs: ['--disable-sync'],
    args: [
      '--enable-local-sync-backend',
      `--local-sync-backend-dir=${join(folder, 'server')}`,
      '--sync-short-nudge-delay-for-test',
      '--sync-deferred-startup-timeout-seconds=0',
    ],
  };
}

// As text, because Vitest would rewrite the import.
const ALL_NODES = `import('chrome://resources/js/cr.js').then((cr) => cr.sendWithPromise('getAllNodes'))`;

/** Closes the browser once the backend has taken all that `storage.sync` holds. Closing writes the backend's file. */
export async function stopWhenCommitted(session, player) {
  const held = await player.stored(null, 'sync');
  const internals = await session.browser.newPage();
  await internals.goto('chrome://sync-internals');
  async function committed() {
    const { nodes = [] } =
      (await internals.evaluate(ALL_NODES)).find(({ type }) => type === 'Extension settings') ?? {};
    const settings = nodes
      .filter(({ metadata }) => metadata && metadata.acked_sequence_number === metadata.sequence_number)
      .map((node) => node.SPECIFICS.extension_setting);
    return Object.fromEntries(settings.map(({ key, value }) => [key, JSON.parse(value)]));
  }
  await expect.poll(committed, { timeout: 40_000, interval: 100 }).toEqual(held);
  await session.stop();
}
