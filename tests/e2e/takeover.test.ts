import { expect, test } from 'vitest';
import { keptFrameOf, launchWatched } from './support/frames';
import { threeDailies } from './support/today';

test.each(['chromium', 'firefox'])(
  'in %s keys and clicks on a kept frame count, and nothing moves or loses focus when the script takes over',
  async (make) => {
    const session = await launchWatched({ make }, threeDailies());
    await keptFrameOf(() => session.openNewTab());
    const openHeld = async () => {
      const player = await session.openPage('newtab.html#held');
      await player.until(() => window.release);
      return player;
    };
    const boxes = ({ page }) =>
      page.$$eval('#app *', (all) => all.map((element) => JSON.stringify(element.getBoundingClientRect())));
    const release = async (player) => {
      await player.page.evaluate(() => window.release());
      await player.until(() => document.querySelector('#app').__vue_app__);
    };

    const looking = await openHeld();
    await looking.page.focus('[data-action=stats]');
    const before = await boxes(looking);
    await release(looking);
    expect([await boxes(looking), await looking.has('[data-action=stats]:focus')]).toEqual([before, true]);

    const tabbing = await openHeld();
    await tabbing.page.focus('[data-action=help]');
    await tabbing.press('Enter');
    await release(tabbing);
    await expect.poll(() => tabbing.text('dialog h2')).toBe('How to play');

    const playing = await openHeld();
    await playing.act('practice');
    await playing.click('[data-key=t]');
    await playing.enter('ares');
    await playing.type('lo');
    expect(await playing.rows()).toEqual([]);
    await release(playing);
    await expect.poll(playing.rows).toEqual(['tares', 'lo']);
    expect(await playing.text('[aria-pressed=true]')).toBe('Practice');
  },
);
