import { writeFileSync } from 'node:fs';
import icons from '@iconify-json/mdi/icons.json' with { type: 'json' };
import { addDays } from '../../lib/game/calendar';
import { addLinks, grantLinks, startSites } from '../e2e/support/links';
import { TODAY } from '../e2e/support/project';
import { openImport } from '../e2e/support/records';
import { wear } from '../e2e/support/themes';
import { boardsDaily, MISSES, openVariant, storedBoards } from '../e2e/support/variants';
import { livedInHistory, withGameUnderWay } from './history';
import { DOCS_FOLDER, draw, finishGame, image, withBrowser } from './support';

const NEW_TAB = { width: 1280, height: 800 };
/** These sites are made up, so that no picture shows a real one's name or logo. */
const LINKS = [
  ['Mail', 'email', '#d1453b'],
  ['Calendar', 'calendar', '#2f6fdb'],
  ['Maps', 'map-marker', '#1f9254'],
  ['News', 'newspaper', '#44474f'],
  ['Weather', 'weather-partly-cloudy', '#e08a00'],
  ['Music', 'music', '#8e44c9'],
];

function iconOf(index) {
  const [, name, colour] = LINKS[index];
  const glyph = `<g color="white" transform="translate(4 4)">${icons.icons[name].body}</g>`;
  return `<rect width="32" height="32" rx="7" fill="${colour}"/>${glyph}`;
}

async function take({ page }) {
  await page.mouse.move(0, 0);
  return page.screenshot({ encoding: 'base64' });
}

async function popupScreens(session) {
  const popup = await session.openPopup();
  await popup.store(livedInHistory(3));
  await popup.page.waitForSelector('[data-action=catch-up]');
  const catchUp = await take(popup);

  await popup.page.evaluate(() => chrome.storage.local.clear());
  await popup.store(withGameUnderWay(3));
  await wear(popup, 'dark');
  await popup.until(() => document.querySelector('[data-tile][data-state=present]'));
  await finishGame(popup);
  const result = await take(popup);

  await wear(popup, 'light');
  const takeView = async (open, isReady) => {
    await open();
    await popup.page.waitForSelector(isReady);
    const picture = await take(popup);
    await popup.closeView();
    return picture;
  };
  const review = await takeView(() => popup.open('review'), '[data-review=done]');
  const statistics = await takeView(() => popup.open('stats'), 'dialog [data-stat]');
  const record = await takeView(() => openImport(popup), '[name=record]');
  const sync = await takeView(() => popup.openSettings('sync'), '[data-carrier=webdav]');
  return { catchUp, result, review, statistics, record, sync };
}

async function newTabScreens(session) {
  const tab = await session.openNewTab({ viewport: NEW_TAB });
  await tab.page.waitForSelector('[data-rest] a img');
  const rest = await take(tab);

  const wonAfter = (misses) => [...MISSES.slice(0, misses), 0, 1, 2, 3];
  const earlier = Array.from({ length: 26 }, (_, index) =>
    boardsDaily('boards-4', addDays(TODAY, -1 - index), wonAfter([3, 4, 3, 5, 2, 4, 3][index % 7])),
  );
  // These words are those of the very first day, so they spoil nothing either.
  const { answer, guesses } = boardsDaily('boards-4', '2026-01-01', ['stone', 'trail', 2, 'chump', 0]);
  await tab.store(storedBoards(...earlier, boardsDaily('boards-4', TODAY, [], { answer, guesses })));
  await tab.page.waitForSelector('[data-board]');
  await openVariant(tab, 'boards-4');
  await tab.until(() => document.querySelector('aside [data-stat=played]')?.textContent.trim() === '26');
  return { rest, boards: await take(tab) };
}

async function saveForDocs(session, screens) {
  for (const name of ['rest', 'boards']) writeFileSync(`${DOCS_FOLDER}/${name}.png`, screens[name], 'base64');
  const { result, review, statistics, catchUp, record, sync } = screens;
  const sheets = {
    popup: [result, review, statistics],
    'catch-up': [catchUp],
    record: [record],
    sync: [sync],
  };
  for (const [name, popups] of Object.entries(sheets)) {
    await draw(session, `${DOCS_FOLDER}/${name}.png`, {
      width: popups.length * 380,
      height: 580,
      style: 'gap: 20px',
      content: popups.map((png) => image(png, 'border-radius: 10px; box-shadow: 0 1px 6px #0005')).join(''),
    });
  }
}

/** Saves the popup's and the new tab's screens for the docs, and returns them by name as base 64. */
export async function takeScreens() {
  const sites = await startSites(iconOf);
  const names = LINKS.map(([name]) => name);
  return withBrowser({ ...grantLinks(), showBoard: false }, async (session) => {
    await addLinks(session, sites, names.length, names.length, names);
    const screens = { ...(await popupScreens(session)), ...(await newTabScreens(session)) };
    await saveForDocs(session, screens);
    return screens;
  }).finally(sites.stop);
}
