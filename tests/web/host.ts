import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const SUBFOLDER = '/games/wordish/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

/** The plainest static host: it serves `host.folder` from a subfolder, compresses, and lets no browser cache. */
export async function startHost(folder) {
  const host = {
    folder,
    isOnline: true,
    requests: [],
    address: '',
    stop: () => server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    if (!host.isOnline) return request.destroy();
    const { pathname } = new URL(request.url, host.address);
    const file = join(host.folder, pathname.slice(SUBFOLDER.length) || 'index.html');
    const isFound = pathname.startsWith(SUBFOLDER) && existsSync(file);
    const body = gzipSync(isFound ? readFileSync(file) : '');
    host.requests.push({ url: request.url, isFound, bytes: body.length });
    response.writeHead(isFound ? 200 : 404, {
      'content-type': TYPES[extname(file)] ?? 'text/plain',
      'content-encoding': 'gzip',
      'cache-control': 'no-store',
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.address = `http://127.0.0.1:${server.address().port}${SUBFOLDER}`;
  return host;
}
