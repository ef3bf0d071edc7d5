import { expect, test } from 'vitest';
import { answerOn, launch, storedSettings, TODAY } from './support';
import { violationsOn } from './support/axe';

test('a newcomer is welcomed in place of the zeros, until the first game ends', async () => {
  const session = await launch();
  const tab = await session.openNewTab();
  expect(await tab.text('aside [data-welcome]')).toMatch(
    /right place.*another place.*not in the word.*pin Wordish.*Played before\?/,
  );
  expect(await tab.has('[data-stat], dialog')).toBe(false);
  expect(await violationsOn(tab)).toEqual([]);
  await tab.act('played-before');
  await tab.page.waitForSelector('textarea[name=record]:focus');
  await tab.closeView();

  // No test can click the browser's own pin.
  await tab.page.evaluate(() => {
    chrome.action.getUserSettings = async () => ({ isOnToolbar: true });
    dispatchEvent(new Event('focus'));
  });
  await expect.poll(() => tab.text('[data-welcome]')).not.toContain('pin Wordish');

  const popup = await session.openPopup();
  await popup.guess('xylyl');
  expect(await violationsOn(popup)).toEqual([]);
  await popup.click('[data-welcome] [aria-label=Dismiss]');
  await expect.poll(() => popup.has('[data-welcome]')).toBe(false);
  await popup.page.close();
  expect(await (await session.openPopup()).has('[data-welcome]')).toBe(false);
  expect(await tab.has('[data-welcome]')).toBe(true);

  await tab.guess(answerOn(TODAY));
  await expect.poll(() => tab.text('aside [data-stat]')).toBe('1 100 1 1');
  expect(await (await tab.reload()).has('[data-welcome]')).toBe(false);
});

test.each(['chromium', 'firefox'])(
  'in %s the new tab shows the bookmarks bar, whose folders open as menus',
  async (make) => {
    const patchManifest = (manifest) => manifest.permissions.push('bookmarks');
    const tab = await (await launch({ make, patchManifest })).openNewTab();
    const add = (nodes) =>
      tab.page.evaluate(
        async (all, bar) => {
          for (const { id } of await chrome.bookmarks.getChildren(bar)) await chrome.bookmarks.removeTree(id);
          const create = async (parentId, list) => {
            for (const { children = [], ...node } of list)
              await create((await chrome.bookmarks.create({ ...node, parentId })).id, children);
          };
          await create(bar, all);
        },
        nodes,
        make === 'firefox' ? 'toolbar_____' : '1',
      );
    const link = (title) => ({ title, url: `https://www.example.org/${encodeURIComponent(title)}` });
    const names = (selector) => () =>
      tab.page.$$eval(`${selector} .name`, (all) => all.map((one) => one.textContent));
    const [bar, menu] = [names('[data-bookmarks] > .bookmark'), names('[role=menu]')];

    await add([
      link('<b>News'),
      link(''),
      { title: 'Script', url: 'javascript:void 0' },
      { title: 'Work', children: [link('Mail'), { title: 'Old', children: [link('Notes')] }] },
      ...[...'abcdefghij'].map(link),
    ]);
    await (await tab.reload()).page.waitForSelector('[data-bookmarks]');
    expect(await bar()).toEqual(['<b>News', 'example.org', 'Work', ...'abcdefgh', 'More']);
    await tab.click('button[title=More]');
    await expect.poll(menu).toEqual(['i', 'j']);
    await tab.click('button[title=Work]');
    await expect.poll(menu).toEqual(['Mail', 'Old']);
    for (const key of ['x', 'ArrowDown', 'ArrowRight']) await tab.press(key);
    await expect.poll(menu).toEqual(['Old', 'Notes']);
    // An open menu covers part of the bar, as it must.
    expect((await violationsOn(tab)).filter((found) => !found.includes('partially obscured'))).toEqual([]);
    await tab.press('Escape');
    expect(await menu()).toEqual([]);
    expect(await tab.text(':focus')).toBe('Work');
    expect(await tab.rows()).toEqual([]);
    await tab.click('button[title=Work]');
    await expect.poll(menu).toEqual(['Mail', 'Old']);
    await tab.click('h1');
    await expect.poll(menu).toEqual([]);

    await add([link('Only')]);
    await expect.poll(bar).toEqual(['Only']);
    await tab.store(storedSettings({ clockFormat: 'h23' }));
    await expect.poll(() => tab.text('[data-clock]')).toMatch(/^12:0\d$/);
  },
);
