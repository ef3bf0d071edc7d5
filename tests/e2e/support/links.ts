import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually } from './background';

const NAMES = [
  'Gmail',
  'GitHub',
  'Calendar',
  'Weather forecast for the week',
  'Bank',
  'Maps',
  'News',
  'Videos',
];

export const grantLinks = (make = 'chromium') => ({
  make,
  patchManifest: (manifest) =>
    manifest.permissions.push('bookmarks', ...(make === 'firefox' ? [] : ['favicon'])),
});

const ringOf = (index) =>
  `<circle cx="16" cy="16" r="11" fill="none" stroke="hsl(${index * 67} 70% 42%)" stroke-width="9"/>`;

/** Serves a page with an icon for every host under `localhost`. `shapeOf` draws the icon from the host's number. */
export async function startSites(shapeOf = ringOf) {
  const requests = [];
  const server = createServer(({ url, headers: { host } }, response) => {
    requests.push(host + url);
    const shape = shapeOf(parseInt(host.replace('site', '')));
    const isIcon = url === '/icon.svg';
    response.writeHead(200, { 'content-type': isIcon ? 'image/svg+xml' : 'text/html' });
    response.end(
      isIcon
        ? `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${shape}</svg>`
        : '<link rel="icon" href="/icon.svg">',
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    requests,
    urlOf: (index) => `http://site${index}.localhost:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** Fills the bookmarks bar with `count` links, and visits the first `visited` so that the browser has their icons. */
export async function addLinks(session, sites, count, visited = 0, names = NAMES) {
  const { page } = await session.openPage('popup.html');
  const links = Array.from({ length: count }, (_, index) => ({
    title: names[index] ?? `${names[index % names.length]} ${index}`,
    url: sites.urlOf(index),
  }));
  await page.evaluate(
    async (all, parentId) => {
      for (const { id } of await chrome.bookmarks.getChildren(parentId))
        await chrome.bookmarks.removeTree(id);
      for (const link of all) await chrome.bookmarks.create({ ...link, parentId });
    },
    links,
    session.isFirefox ? 'toolbar_____' : '1',
  );
  const iconOf = (url) =>
    page.evaluate(async (site) => (await fetch(`/_favicon/?pageUrl=${site}&size=32`)).text(), url);
  const tab = await session.browser.newPage();
  for (const { url } of links.slice(0, visited)) {
    await tab.goto(url);
    if (session.isFirefox) continue;
    await eventually(
      async () => (await iconOf(url)) !== (await iconOf('https://unknown.invalid/')),
      'an icon',
    );
  }
  await tab.close();
  await page.close();
}
