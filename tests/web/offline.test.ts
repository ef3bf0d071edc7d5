import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { answerOn, launch, TODAY, wordList } from '../e2e/support';
import { scratchFolder } from '../e2e/support/files';
import { openVariant } from '../e2e/support/variants';
import { WEB_BUILD } from './builds';
import { hostSite, storedOffline, tap, visit } from './support';

const TOMORROW = '2026-12-21';

test.each(['chromium', 'firefox'])(
  'in %s the daily is played offline after one visit, and survives a restart',
  async (make) => {
    const host = await hostSite();
    const session = await launch({ make });
    const first = await visit(session, host.address);
    await first.guess(answerOn(TODAY));
    await storedOffline(first);

    host.isOnline = false;
    await session.restart();
    await (await visit(session, `${host.address}?from=chat`, { day: TOMORROW })).guess('tares');
    await session.restart();
    const player = await visit(session, host.address, { day: TOMORROW });
    expect(await player.rows()).toEqual(['tares']);
    await player.guess(answerOn(TOMORROW));
    await player.page.waitForSelector('[data-action=meaning-source]');
    await player.open('review');
    await player.page.waitForSelector('[data-review=done]');
    await player.closeView();
    expect(await player.figures()).toEqual([2, 100, 2, 2]);
    await openVariant(player, 'boards-4');
  },
);

test('in each language, a first visit downloads under 200 KB before its first guess is scored, and no other language', async () => {
  const session = await launch();
  for (const language of LANGUAGE_CODES) {
    // Each host has a port of its own, and so an empty storage.
    const host = await hostSite();
    const player = await visit(session, host.address, { language });
    await tap(player, wordList('answers', 5, language)[0]);
    await player.page.waitForSelector('[data-tile]:not([data-state=empty], [data-state=typed])');
    const worker = () => host.requests.findIndex(({ url }) => url.endsWith('service-worker.js'));
    await expect.poll(worker).toBeGreaterThan(0);
    const bytes = host.requests.slice(0, worker()).reduce((total, request) => total + request.bytes, 0);
    expect(bytes, language).toBeLessThan(200_000);
    const languages = host.requests.flatMap(
      ({ url }) => /(?:words|coach|catalogues)\/(\w\w)\b/.exec(url)?.[1] ?? [],
    );
    expect([...new Set(languages)]).toEqual([language]);
    await player.page.close();
  }
});

/** Copies the build as a later release would be: its page is marked, a list has a new word, and every hash differs. */
function laterRelease() {
  const folder = join(scratchFolder(), 'site');
  const edit = (name, change) =>
    writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
  cpSync(WEB_BUILD, folder, { recursive: true });
  edit('index.html', (page) => page.replace('<html', '<html data-updated'));
  appendFileSync(join(folder, 'words/de/5/guesses.txt'), 'qqqqq\n');
  edit('service-worker.js', (script) =>
    script.replace(/(["`])[0-9a-f]{12}(["`])/g, (hash) => `${hash}+"new"`),
  );
  return folder;
}

test('an update waits until the game’s tab is closed, and the chosen language still works offline', async () => {
  const host = await hostSite();
  const session = await launch();
  const player = await visit(session, host.address);
  await player.guess('tares');
  await player.open('more');
  await player.page.select('[name=language]', 'de');
  await storedOffline(player, 'de');
  await player.closeView();
  await player.type('ab');

  host.folder = laterRelease();
  await player.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await player.until(async () => (await navigator.serviceWorker.ready).waiting);
  expect(await player.rows()).toEqual(['ab']);
  await player.reload();
  expect(await player.has('[data-updated]')).toBe(false);

  host.isOnline = false;
  await session.restart();
  const updated = await visit(session, host.address);
  expect(await updated.has('[data-updated]')).toBe(true);
  expect(await updated.rows()).toEqual(['ab']);
  await updated.press('Backspace');
  await updated.press('Backspace');
  await updated.guess('qqqqq');
  expect(await updated.page.evaluate(() => caches.keys())).toHaveLength(2);
});
