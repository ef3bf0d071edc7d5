import { expect, onTestFinished, test } from 'vitest';
import { answerOn, dailiesUpTo, launch, missesFor, storedDailies, TODAY } from './support';
import { cachedFrameOf, frameOf, launchWatched } from './support/frames';
import { addLinks, grantLinks, startSites } from './support/links';

const ANSWER = answerOn(TODAY);
const solved = storedDailies(dailiesUpTo(TODAY, 6));
const storedFrame = (player) => player.page.evaluate(() => localStorage['frame:newtab']);

test.each(['chromium', 'firefox'])(
  'in %s no letter of the answer is in the page at rest, or in its cached frame',
  async (make) => {
    const session = await launchWatched({ make }, solved);
    const fresh = await frameOf(session.openNewTab());
    const cached = await cachedFrameOf(() => session.openNewTab());
    const stored = await storedFrame(session.first);
    const { markup } = JSON.parse(stored.slice(stored.indexOf(' ') + 1));

    for (const shown of [fresh.markup, cached.markup, markup]) {
      expect(shown).toContain('data-rest');
      expect(shown).not.toMatch(/data-(tile|key|answer)\b/);
      // Joining the texts would also find a word that is spelt out one letter to an element.
      const letters = shown.replace(/<[^>]*>|\s/g, '');
      for (const word of [ANSWER, ...missesFor(ANSWER)])
        expect(`${shown} ${letters}`.toLowerCase()).not.toContain(word);
    }

    await session.first.page.bringToFront();
    await session.first.act('show-board');
    await expect.poll(session.first.answer).toBe(ANSWER);
  },
);

test('a visited site has its own icon and another has letters, with no request, and the frame stores no name or address', async () => {
  const sites = await startSites();
  onTestFinished(sites.stop);
  const session = await launchWatched(grantLinks(), solved);
  await addLinks(session, sites, 2, 1);
  sites.requests.length = 0;

  const { markup } = await cachedFrameOf(() => session.openNewTab());
  expect(markup).toMatch(/<img[^>]* src="data:image\/png;.*>Gmail<.*>Gi<.*>GitHub</s);
  expect(markup.match(/<img/g)).toHaveLength(1);
  expect(await storedFrame(session.first)).not.toMatch(/localhost|_favicon|Gmail|GitHub|>Gi</);
  expect(sites.requests).toEqual([]);
});

test('in a narrow window the links stay at rest, and are in a menu during a game', async () => {
  const sites = { urlOf: (index) => `https://site${index}.example/` };
  const session = await launch({ ...grantLinks(), showBoard: false });
  await addLinks(session, sites, 30);
  const player = await session.openNewTab({ viewport: { width: 683, height: 330 } });
  await player.act('links');
  await expect.poll(() => player.page.$$eval('[role=menu] a', (all) => all.length)).toBe(30);

  await player.store(solved);
  await player.page.waitForSelector('[data-rest]');
  for (const part of ['[data-clock]', '[data-bookmarks]', '[data-rest-card]'])
    expect(await (await player.page.$(part)).isIntersectingViewport({ threshold: 0.99 }), part).toBe(true);
});
