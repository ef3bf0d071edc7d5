import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, storedDailies, storedSettings, TODAY } from '../support';
import { frameOf, cachedFrameOf, launchWatched, onlyFrameOf } from '../support/frames';
import { practiseOn } from '../support/practice';

const solved = (days) => storedDailies(dailiesUpTo(TODAY, days));

test.each(['chromium', 'firefox'])(
  'in %s the first frame is the finished page, and reads no history',
  async (make) => {
    const session = await launchWatched({ make }, solved(400));
    await expect.poll(() => session.first.stored('meaning')).toHaveProperty('meaning.word', answerOn(TODAY));

    const tab = await onlyFrameOf(await session.openNewTab());
    expect(tab.text).toMatch(/Won in \d Daily #354 400-day streak .* next word in 1[12] h/);
    expect(tab.text).toMatch(/12:0\d PM Sunday, December 20 .* December .* Played 400 Win % 100/);
    expect(tab.markup.match(/data-day-state="won"/g)).toHaveLength(20);
    const games = new Set(tab.reads.flat().filter((key) => /^(daily|tally|all)/.test(key)));
    expect([...games].sort()).toEqual(['daily:en:2026-12-19', `daily:en:${TODAY}`]);

    // The coach rates a game on the first page that shows its board, which a page at rest does not.
    await session.first.page.bringToFront();
    await session.first.act('show-board');
    await expect.poll(() => session.first.stored('flawless')).toHaveProperty('flawless');
    const popup = await onlyFrameOf(await session.openPopup());
    expect(popup.text).toContain('400-day streak');
    expect(popup.reads).toHaveLength(1);
    expect(popup.isCached).toBe(false);
    expect((await cachedFrameOf(() => session.openNewTab())).text).toMatch(
      /400-day streak .* next word in 1/,
    );
  },
);

test('so it is with a summary that is missing, damaged or out of date, and on the next day', async () => {
  const session = await launchWatched({}, solved(40));
  await session.first.page.close();
  const blank = await session.openBlank();
  const open = () => frameOf(session.openNewTab());
  const old = await blank.stored('summary');

  for (const damaged of [null, 'garbled', { ...old.summary, checksum: 1 }]) {
    await blank.store({ summary: damaged, meaning: damaged });
    const { text } = await open();
    expect(text).not.toContain('damaged');
    expect(text).toMatch(/Show board.*Played 40 /);
  }

  await session.setNow('2026-12-21T08:00:00Z');
  const next = await open();
  expect(next.text).toMatch(/Daily #355 .*8:0\d AM Monday, December 21 .* Current streak 40 /);
  expect(next.markup).not.toContain('data-answer');

  await blank.store({
    ...storedDailies(dailiesUpTo('2026-12-21', 1)),
    summary: { ...old.summary },
  });
  expect((await open()).text).toContain('Played 41 ');
});

test('so it is in practice, with a notice, and in a discreet popup', async () => {
  const session = await launchWatched({}, { ...solved(10), 'sync-full-notice': { version: 1 } });
  const player = session.first;
  await practiseOn(player, 'crisp');
  await player.guess('crisp');
  await practiseOn(player, 'moist');
  await player.guess('crane');
  const { text } = await onlyFrameOf(await session.openNewTab());
  expect(text).toMatch(/Browser sync is full.* C R A N E .*Practice, 5 letters Played 1 /);

  await player.page.bringToFront();
  await player.act('daily');
  await player.store(storedSettings({ discreet: true }));
  const resting = await onlyFrameOf(await session.openPopup());
  expect(resting.text).toContain('Show board');
  expect(resting.markup).not.toMatch(/data-tile="\w|data-answer/);
});
