import { expect, it } from 'vitest';
import { hostPattern, isExposed, parseAddress } from '@/lib/sync/webdav/address';

it.each([
  [' https://dav.test/a ', 'https://dav.test/a/'],
  ['dav.test:8443/a//', 'https://dav.test:8443/a/'],
  ['HTTP://DAV.test', 'http://dav.test/'],
  ['https://dav.test/my wörds/wordish.json', 'https://dav.test/my%20w%C3%B6rds/'],
])('reads %j as the folder %s', (typed, folder) => expect(parseAddress(typed)).toEqual({ folder }));

it.each([
  ['', 'not-an-address'],
  ['my server', 'not-an-address'],
  ['ftp://dav.test/', 'not-an-address'],
  ['https://*.test/', 'not-an-address'],
  ['https://me:secret@dav.test/', 'holds-password'],
  ['https://dav.test/apps/files/?dir=/a', 'not-a-folder'],
])('refuses %j as %s', (typed, flaw) => expect(parseAddress(typed)).toEqual({ flaw }));

it.each([
  ['https://dav.test/', false],
  ['http://localhost:8080/', false],
  ['http://127.0.0.1/', false],
  ['http://[::1]/', false],
  ['http://dav.test/', true],
  ['http://localhost.dav.test/', true],
  ['http://127.0.0.1.dav.test/', true],
])('knows whether %s exposes the password', (folder, exposed) => expect(isExposed(folder)).toBe(exposed));

it('asks for one host, with no port', () => {
  expect(hostPattern('https://dav.test:8443/a/')).toBe('https://dav.test/*');
});
