import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { beforeEach, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { loadText } from '@/lib/text/catalogue';
import { FakeFileReader } from './file-reader';
import { fakeLocks } from './locks';

const realFetch = globalThis.fetch;

async function fetchBuilt(url, options) {
  if (!String(url).startsWith('chrome-extension:')) return realFetch(url, options);
  const { pathname } = new URL(url);
  // Read at once, so that a page has its files by the time that it has settled.
  return new Response(
    readFileSync(join(pathname.startsWith('/catalogues/') ? '.wxt' : 'public', pathname), 'utf8'),
  );
}

vi.stubGlobal('fetch', fetchBuilt);
globalThis.FileReader = FakeFileReader;
await loadText(['en']);
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20260101) });

if (!navigator.locks) Object.defineProperty(navigator, 'locks', { value: fakeLocks() });

beforeEach(() => {
  fakeBrowser.reset();
  // The fake browser has only stubs of these.
  fakeBrowser.storage.local.getKeys = async () => Object.keys(await fakeBrowser.storage.local.get(null));
  Object.assign(fakeBrowser.action, { getUserSettings: undefined, onUserSettingsChanged: undefined });
  vi.stubGlobal('fetch', fetchBuilt);
});
