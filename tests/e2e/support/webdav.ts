import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import webdav from 'webdav-server';

/** .ci/apache sets up the same one. The password is not ASCII, on purpose. */
export const LOGIN = { user: 'player', password: 'pässwörd€1' };

/** An HTTP server on loopback, for the length of one test. */
export async function serve(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/`, stop };
}

async function startWebdavServer() {
  const userManager = new webdav.v2.SimpleUserManager();
  userManager.addUser(LOGIN.user, LOGIN.password, true);
  const server = new webdav.v2.WebDAVServer({
    httpAuthentication: new webdav.v2.HTTPBasicAuthentication(userManager, 'wordish'),
    requireAuthentification: true,
  });
  return (await serve((request, response) => server.executeRequest(request, response))).url;
}

const apache = process.env.WORDISH_APACHE_URL;

/** Each gives the address of a running server. */
export const SERVERS = [
  { name: apache ? 'webdav-server' : 'webdav-server alone (.ci/run adds Apache)', start: startWebdavServer },
  ...(apache ? [{ name: 'Apache', start: async () => apache }] : []),
];

export async function makeFolder(serverUrl) {
  const url = `${serverUrl}my%20w%C3%B6rds-${randomUUID()}/`;
  const headers = {
    Authorization: `Basic ${Buffer.from(`${LOGIN.user}:${LOGIN.password}`).toString('base64')}`,
  };
  async function send(method, name, body = undefined) {
    const response = await fetch(url + name, { method, headers, body });
    if (!response.ok) throw new Error(`${method} ${url + name} gave ${response.status}`);
    return response.text();
  }
  await send('MKCOL', '');
  return { url, read: () => send('GET', 'wordish.json'), write: (text) => send('PUT', 'wordish.json', text) };
}
