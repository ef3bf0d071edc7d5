import { expect, it, onTestFinished, vi } from 'vitest';
import {
  hostPattern,
  sendsPasswordInClear,
  isForbiddenByStores,
  parseAddress,
} from '@/lib/sync/backends/webdav/address';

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
])('knows whether %s exposes the password', (folder, exposed) =>
  expect(sendsPasswordInClear(folder)).toBe(exposed),
);

it('a store build allows plain http to loopback and private addresses alone', () => {
  const forbidden = (hosts) => hosts.split(' ').filter((host) => isForbiddenByStores(`http://${host}/`));
  const open =
    '11.0.0.1 172.32.0.1 192.169.0.1 100.128.0.1 [2001:db8::1] [fc::1] [::ffff:8.8.8.8] dav.test 10.0.0.1.dav.test local.test 134744072';
  expect(forbidden(open)).toEqual([]);
  vi.stubEnv('WXT_FOR_STORE', 'yes');
  onTestFinished(vi.unstubAllEnvs);
  expect(forbidden(open)).toEqual(open.split(' '));
  expect(
    forbidden('localhost 127.0.0.1 [::1] 10.1.2.3 172.16.0.1 172.31.0.1 192.168.1.9:8080 100.64.0.1'),
  ).toEqual([]);
  expect(forbidden('[fd12::1] [fe80::1] [::ffff:10.0.0.1] nas nas.local nas.home.arpa')).toEqual([]);
  expect(isForbiddenByStores('https://dav.test/')).toBe(false);
});

it('asks for one host, with no port', () => {
  expect(hostPattern('https://dav.test:8443/a/')).toBe('https://dav.test/*');
});
