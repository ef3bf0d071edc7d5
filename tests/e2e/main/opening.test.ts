import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { PATIENCE_MS } from '@/lib/browser/patience';
import {
  answerOn,
  dailiesUpTo,
  launch,
  OFFER_ANSWERED,
  storedDailies,
  storedSettings,
  TODAY,
} from '../support';
import { practiseOn } from '../support/practice';

/** Runs first in a page. It notes each frame's markup, what is read, and can type as the first frame is drawn. */
function watchOpening(patience) {
  // On a busy machine the page would rightly give up waiting.
  const realTimeout = window.setTimeout;
  window.setTimeout = (task, delay) => realTimeout(task, delay === patience ? 60_000 : delay);
  Object.assign(window, { drawn: [], reads: [] });
  const { local } = (globalThis.browser ?? chrome).storage;
  for (const name of ['get', 'getKeys']) {
    const real = local[name].bind(local);
    local[name] = (...keys) => (window.reads.push(keys[0] ?? 'all'), real(...keys));
  }
  (function onFrame() {
    const markup = document.querySelector('#app')?.innerHTML;
    if (markup && markup !== window.drawn.at(-1) && window.drawn.push(markup) === 1) {
      for (const key of location.hash.slice(1)) dispatchEvent(new KeyboardEvent('keydown', { key }));
    }
    requestAnimationFrame(onFrame);
  })();
}

async function launchWatched(options, values) {
  const session = await launch(options);
  writeFileSync(join(session.extensionDir, 'watch.js'), `(${watchOpening})(${PATIENCE_MS});`);
  for (const name of ['newtab.html', 'popup.html']) {
    const path = join(session.extensionDir, name);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace('<style', '<script src="/watch.js"></script><style'),
    );
  }
  const { page } = (session.first = await session.openNewTab());
  await session.first.store({ ...OFFER_ANSWERED, ...values });
  await page.waitForSelector('[data-day-state=won]');
  return session;
}

/** Fails unless the page has shown one frame only. Returns its text and what was read for it. */
async function onlyFrameOf(player) {
  await player.until(() => window.drawn.length > 0);
  await setTimeout(700);
  const { frames, reads } = await player.page.evaluate(() => ({ frames: window.drawn, reads: window.reads }));
  // The browser gives focus when it likes, and a minute may end.
  const steady = frames.map((markup) =>
    markup.replace(/<p[^>]*>Click anywhere to play<\/p>|<!---->|\d+:\d\d|\d+ h \d+ min/g, ''),
  );
  expect(new Set(steady).size).toBe(1);
  return { text: frames[0].replace(/(<[^>]*>|\s)+/g, ' '), markup: frames[0], reads };
}

const solved = (days) => storedDailies(dailiesUpTo(TODAY, days));

test.each(['chromium', 'firefox'])(
  'in %s the first frame is the finished page, from one read of no history',
  async (make) => {
    const session = await launchWatched({ make }, solved(400));
    await expect.poll(() => session.first.stored('meaning')).toHaveProperty('meaning.word', answerOn(TODAY));

    const tab = await onlyFrameOf(await session.openNewTab());
    expect(tab.text).toMatch(
      /Wordish Daily #354 .* · .* \(WordNet\) .* 400-day streak · next word in 1[12] h/,
    );
    expect(tab.text).toMatch(/12:0\d PM Sunday, December 20 December .* Played 400 Win % 100/);
    expect(tab.markup.match(/data-day-state="won"/g)).toHaveLength(20);
    expect(tab.reads).toHaveLength(1);
    expect(tab.reads[0].filter((key) => /^(daily|tally)/.test(key)).sort()).toEqual([
      'daily:en:2026-12-19',
      `daily:en:${TODAY}`,
    ]);

    const popup = await onlyFrameOf(await session.openPopup());
    expect([popup.text, popup.reads.length]).toEqual([expect.stringContaining('400-day streak'), 1]);
  },
);

test('so it is with a summary that is missing, damaged or out of date, and on the next day', async () => {
  const session = await launchWatched({}, solved(40));
  await session.first.page.close();
  const blank = await session.openBlank();
  const open = async () => {
    const player = await session.openNewTab();
    const frame = await onlyFrameOf(player);
    await player.page.close();
    return frame;
  };
  const old = await blank.stored('summary:en');

  for (const spoilt of [null, 'garbled', { ...old['summary:en'], checksum: 1 }]) {
    await blank.store({ 'summary:en': spoilt, meaning: spoilt });
    const { text } = await open();
    expect([text.includes('damaged'), text]).toEqual([
      false,
      expect.stringMatching(/\(WordNet\).*Played 40 /),
    ]);
  }

  await session.setNow('2026-12-21T08:00:00Z');
  const next = await open();
  expect(next.text).toMatch(/Daily #355 .*8:0\d AM Monday, December 21 .* Current streak 40 /);
  expect([next.markup.includes('data-answer'), next.reads.length]).toEqual([false, 1]);

  await blank.store({
    ...storedDailies(dailiesUpTo('2026-12-21', 1)),
    'summary:en': { ...old['summary:en'] },
  });
  expect((await open()).text).toContain('Played 41 ');
});

test('so it is in practice, with a notice, and with a covered board', async () => {
  const session = await launchWatched({}, { ...solved(10), advice: { version: 1 } });
  const player = session.first;
  await practiseOn(player, 'crisp');
  await player.guess('crisp');
  await practiseOn(player, 'moist');
  await player.guess('crane');
  const { text } = await onlyFrameOf(await session.openNewTab());
  expect(text).toMatch(/Keep a weekly backup.* C R A N E .*Practice, 5 letters Played 1 /);

  await player.page.bringToFront();
  await player.act('daily');
  await player.store(storedSettings({ discreet: true }));
  const covered = await onlyFrameOf(await session.openPopup());
  expect(covered.text).toContain('Show the board');
  expect(covered.markup).not.toMatch(/data-tile="\w|data-answer/);
});

test('keys pressed as the first frame is drawn count', async () => {
  const session = await launchWatched({}, storedDailies(dailiesUpTo('2026-12-19', 3)));
  const player = await session.openPage('newtab.html#crane');
  await expect.poll(player.rows).toEqual(['crane']);
});
