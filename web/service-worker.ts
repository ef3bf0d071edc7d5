import { clientsClaim, setCacheNameDetails } from 'workbox-core';
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';

// This worker never calls `skipWaiting`. An update takes over only once every tab of the old version is closed, so a
// game is never reloaded, and an open page always finds its own scripts.

declare const self: ServiceWorkerGlobalScope;
/** The build fills this in. The app's files are stored at installation, and each language's when it is used. */
declare const BUILD: { appFiles: PrecacheEntry[]; languageFiles: string[]; languagesVersion: string };

const { appFiles, languageFiles, languagesVersion } = BUILD;
const { scope } = self.registration;
// Other sites may share the origin, so the caches' names say whose they are.
const LANGUAGE_CACHES = `wordish-languages-${scope}-`;
const cacheName = LANGUAGE_CACHES + languagesVersion;
const languageCache = new CacheFirst({ cacheName, fetchOptions: { cache: 'no-cache' } });

setCacheNameDetails({ prefix: 'wordish' });
clientsClaim();
// Apps add tracking parameters to links, and the page is the same with any of them.
precacheAndRoute(appFiles, { ignoreURLParametersMatching: [/.*/] });
registerRoute(({ url }) => languageFiles.some((path) => url.href === scope + path), languageCache);

/** Stores the language files whose paths begin with one of `prefixes`. */
function storeLanguageFiles(prefixes: string[], event: ExtendableEvent): Promise<unknown> {
  const paths = languageFiles.filter((path) => prefixes.some((prefix) => path.startsWith(prefix)));
  return Promise.all(paths.flatMap((path) => languageCache.handleAll({ event, request: scope + path })));
}

async function olderCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(LANGUAGE_CACHES) && name !== cacheName);
}

/** Downloads the new version of each language that worked offline before the update. */
async function renewLanguages(event: ExtendableEvent): Promise<void> {
  for (const name of await olderCaches()) {
    const requests = await (await caches.open(name)).keys();
    const folders = requests.map(({ url }) => url.slice(scope.length).split('/').slice(0, 2).join('/'));
    await storeLanguageFiles(folders, event);
  }
}

async function deleteOlderCaches(): Promise<void> {
  for (const name of await olderCaches()) await caches.delete(name);
}

self.addEventListener('install', (event) => event.waitUntil(renewLanguages(event)));
self.addEventListener('activate', (event) => event.waitUntil(deleteOlderCaches()));
self.addEventListener('message', (event) => event.waitUntil(storeLanguageFiles(event.data, event)));
