import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { folderOnServer, serverOf } from '@/lib/sync/backends/webdav/server';
import { PROVIDER_NAMES } from '@/lib/sync/backends/webdav/providers';

const onNextcloud = (address) => folderOnServer({ provider: 'nextcloud', address });

const PAGES = [
  ...['', '/', '/login?redirect_url=/apps/files', '/index.php', '/index.php/login', '/apps/dashboard/#/'],
  ...['/apps/files/files/57?dir=/Photos', '/index.php/apps/files/?dir=/&fileid=3', '/settings/user/security'],
  ...['/settings/apps/installed', '/s/yxcFKRWBJ', '/f/812', '/u/zoe', '/call/abc123'],
  ...['/remote.php/webdav', '/remote.php/dav', '/remote.php/dav/files/zoe', '/remote.php/dav/files/zoe/'],
];

it.each(['https://cloud.test', 'https://example.test/nextcloud', 'http://nas:8080'])(
  'any page of the Nextcloud at %s leads to one folder',
  (server) => {
    const folders = new Set(PAGES.map((page) => onNextcloud(server + page).folder));
    expect([...folders]).toEqual([`${server}/remote.php/webdav/Wordish/`]);
  },
);

it.each([
  [' Cloud.Test ', 'https://cloud.test/remote.php/webdav/Wordish/'],
  ['apps.test/login', 'https://apps.test/remote.php/webdav/Wordish/'],
  [
    'example.test/apps/cloud/index.php/apps/files',
    'https://example.test/apps/cloud/remote.php/webdav/Wordish/',
  ],
  // The folder that another browser already uses.
  ['cloud.test/remote.php/dav/files/zoe/games', 'https://cloud.test/remote.php/dav/files/zoe/games/'],
])('reads %s', (typed, folder) => expect(onNextcloud(typed)).toEqual({ folder }));

it('tells each provider from its folder', () => {
  const found = PROVIDER_NAMES.map((provider) =>
    serverOf(folderOnServer({ provider, address: 'cloud.test' }).folder),
  );
  expect(found.map(({ provider }) => provider)).toEqual(PROVIDER_NAMES);
});

it('shows any stored folder as an entry that gives the same folder', () => {
  const host = fc.constantFrom('cloud.test', 'app.koofr.net', 'myfiles.fastmail.com');
  const part = fc.constantFrom(
    'remote.php',
    'webdav',
    'dav',
    'files',
    'Koofr',
    'Wordish',
    'apps',
    'w%C3%B6rds',
  );
  return fc.assert(
    fc.property(host, fc.array(part, { maxLength: 5 }), (name, parts) => {
      const folder = `https://${[name, ...parts].join('/')}/`;
      expect(folderOnServer(serverOf(folder))).toEqual({ folder });
    }),
    { numRuns: 2000 },
  );
});
