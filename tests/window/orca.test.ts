import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import english from '../../locales/en.json';
import { start } from './support/browser';
import { scratch, startDesktop, xdotool } from './support/desktop';
import { Listener } from './support/listener';
import { caughtUp, startOrca } from './support/orca';

const HINT = /^Type a word of 5 letters, then Enter\./;
const REFUSAL = /^QQQQQ is not in the word list/;
const MORE_PRAISE = Object.values(english.play.morePraise).flatMap(Object.values);
const PRAISE = new RegExp(
  ['Brilliant|Sharp work|Nicely done|Got there|Just in time', ...MORE_PRAISE].join('|').replaceAll('!', ''),
);

beforeAll(startDesktop);
beforeAll(startOrca);

/** Starts the browser, and goes to a page that is not Wordish's. */
async function begin(make, name) {
  const args = make === 'chromium' ? ['--force-renderer-accessibility'] : [];
  const { look } = await start(make, `${make}-${name}`, args);
  await look(caughtUp);
  const player = new Listener();
  const other = join(scratch, 'other.html');
  writeFileSync(other, '<title>Elsewhere</title><p>Another page</p>');
  await player.press(['ctrl+l'], /^l$/);
  xdotool('type', '--delay', '40', `file://${other}`);
  await player.press(['Return'], /Elsewhere|Another page/);
  await caughtUp();
  return { player: new Listener(), look };
}

// The letter is let go first, as fingers do. On its own, Orca takes it for a command.
const openPopup = (player) =>
  player.hear(HINT, () => xdotool(...'keydown alt keydown shift key d keyup shift keyup alt'.split(' ')));

function expectEachSaidOnce(player, guesses) {
  const parts = [...guesses.map((guess, row) => `Guess ${row + 1}, ${guess.toUpperCase()}:`), 'You won in'];
  expect(parts.map((part) => [part, player.timesSaid(new RegExp(part))])).toEqual(
    parts.map((part) => [part, 1]),
  );
  expect(player.timesSaid(PRAISE)).toBe(1);
  // Its answer to a letter that it has kept for itself.
  expect(player.timesSaid(/^No more /)).toBe(0);
}

describe.each(['chromium', 'firefox'])('with Orca in %s', (make) => {
  test('a daily is won by ear in the popup, over another page, and Practice takes letters too', async () => {
    const { player } = await begin(make, 'popup');
    await openPopup(player);

    await player.press([...'qqqqq', 'Return'], REFUSAL);
    await player.press(['Return'], REFUSAL);
    for (let letter = 0; letter < 5; letter++) await player.press(['BackSpace'], /^Removed Q/);
    const guesses = await player.win();
    await player.tabTo(/^Share push button/);
    expect(player.timesSaid(HINT)).toBe(1);
    expect(player.timesSaid(REFUSAL)).toBe(2);
    expect(player.timesSaid(/^Removed/)).toBe(5);
    expectEachSaidOnce(player, guesses);

    await player.tabTo(/^Practice toggle/, 'shift+Tab');
    await player.press(['Return'], HINT);
    await player.press(['c', 'BackSpace'], /^Removed C/);
  });

  test('Tab leads into a new tab’s game, and that tab is silent behind the popup', async () => {
    const { player, look } = await begin(make, 'tab');
    await player.press(['ctrl+t'], /^t$/);
    expect(await look((tab) => tab.page.evaluate(() => document.hasFocus()))).toBe(false);
    await player.tabTo(/^(Wordish|Daily #\d+) (read only )?entry/);
    await expect.poll(() => player.timesSaid(HINT)).toBe(1);
    await player.press(['c', 'BackSpace'], /^Removed C/);

    await openPopup(player);
    const guesses = await player.win();
    await player.tabTo(/^Share push button/);
    expectEachSaidOnce(player, guesses);
  });
});

// Not in Firefox, where Orca 43 now and then fails inside as a view opens, and stays silent.
test('with Orca in chromium, four boards take letters once they are chosen in a view', async () => {
  const { player } = await begin('chromium', 'boards');
  await openPopup(player);
  await player.tabTo(/^Games/, 'shift+Tab');
  await player.press(['Return'], /^Games heading/);
  await player.tabTo(/^4 boards/);
  await player.press(['Return'], HINT);
  await player.press([...'tares', 'Return'], /^Guess 1, TARES\. 0 of 4 solved/);
  await player.press(['2'], /^Board 2\. /);
});
