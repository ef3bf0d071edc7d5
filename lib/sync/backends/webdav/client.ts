import { MAX_BACKUP_BYTES } from '../../backup/format';
import { SyncError, type SyncCause } from '../../status/errors';
import type { Account } from './config';
import { FILE_NAME } from './address';

// A server should begin to answer a read quickly. Transferring or storing a whole file may take far longer.
const ANSWER_MS = 25_000;
const TRANSFER_MS = 120_000;
const READ_METHODS = ['GET', 'HEAD', 'PROPFIND'];

const CAUSES: Record<number, SyncCause> = {
  401: 'wrong-password',
  403: 'forbidden',
  404: 'missing-folder',
  405: 'not-webdav',
  409: 'missing-folder',
  413: 'too-large',
  423: 'busy',
  429: 'busy',
  501: 'not-webdav',
  503: 'busy',
  507: 'disk-full',
};

/** What a server answers to a method that it lacks, as stock nginx lacks PROPFIND, or does not allow. */
const NOT_ALLOWED = [400, 403, 405, 501];

/** Some servers answer 409 for anything in a folder that does not exist. */
const NOT_THERE = [404, 409];

const isRedirect = ({ status, type }: Response): boolean =>
  type === 'opaqueredirect' || (status >= 300 && status < 400);

export function errorFromResponse(response: Response): SyncError {
  if (isRedirect(response)) return new SyncError('redirect');
  const { status } = response;
  return new SyncError(CAUSES[status] ?? 'server-error', String(status));
}

function lostConnection(error: unknown): never {
  if (navigator.onLine === false) throw new SyncError('offline');
  // Nothing but a time-out aborts a request.
  const isLate = error instanceof DOMException && ['TimeoutError', 'AbortError'].includes(error.name);
  throw new SyncError(isLate ? 'timeout' : 'unreachable');
}

function authorisation({ user, password }: Account): Record<string, string> {
  if (!user && !password) return {};
  const utf8 = new TextEncoder().encode(`${user}:${password}`);
  return { Authorization: `Basic ${btoa(String.fromCharCode(...utf8))}` };
}

interface Request {
  method: 'GET' | 'HEAD' | 'PUT' | 'MOVE' | 'DELETE' | 'PROPFIND' | 'MKCOL';
  headers?: Record<string, string>;
  body?: BodyInit;
}

export async function send(account: Account, name: string, request: Request): Promise<Response> {
  const noAnswer = new AbortController();
  const timer = READ_METHODS.includes(request.method)
    ? setTimeout(() => noAnswer.abort(), ANSWER_MS)
    : undefined;
  const response = await fetch(account.folder + name, {
    ...request,
    headers: { ...authorisation(account), ...request.headers },
    // This stops the browser's login dialog, and cookies that would override the password.
    credentials: 'omit',
    cache: 'no-store',
    // Following a redirect would drop the password, or send it to another host.
    redirect: 'manual',
    signal: AbortSignal.any([noAnswer.signal, AbortSignal.timeout(TRANSFER_MS)]),
  })
    .catch(lostConnection)
    .finally(() => clearTimeout(timer));
  // Only the text tells a lock-out ("Too many login retries" on Koofr) from an ordinary rate limit.
  if (
    response.status === 429 &&
    /too many (failed )?login/i.test(await response.text().catch(lostConnection))
  )
    throw new SyncError('locked-out');
  return response;
}

export type Content = string | Uint8Array<ArrayBuffer>;

/** It sends no If-Match, because servers disagree on ETags. Games lost in a race are added again by the next sync. */
export function put(account: Account, name: string, body: Content): Promise<Response> {
  return send(account, name, { method: 'PUT', headers: { 'Content-Type': 'application/json' }, body });
}

/** Stops reading just past the size limit, so that a huge file is refused without filling the memory. */
async function readBody(response: Response): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BACKUP_BYTES) break;
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Asks whether a file exists or, with an empty name, the folder. A WebDAV server answers 207 if it does. */
export const propfind = (account: Account, name = ''): Promise<Response> =>
  send(account, name, { method: 'PROPFIND', headers: { Depth: '0' } });

export async function folderIsMissing(account: Account): Promise<boolean> {
  return (await send(account, '', { method: 'HEAD' })).status === 404;
}

/** Returns false if the folder exists already, or if the server does not create folders. */
async function makeFolder(account: Account): Promise<boolean> {
  const response = await send(account, '', { method: 'MKCOL' });
  if (NOT_THERE.includes(response.status)) throw new SyncError('missing-folder');
  if (response.ok || NOT_ALLOWED.includes(response.status)) return response.status === 201;
  throw errorFromResponse(response);
}

/** Throws unless the server now holds `content`. Some servers accept an upload and store nothing. */
export async function verifyUpload(account: Account, content: string): Promise<void> {
  const response = await send(account, FILE_NAME, { method: 'GET' });
  if (!response.ok && !NOT_THERE.includes(response.status)) throw errorFromResponse(response);
  const stored = new TextDecoder().decode(await readBody(response).catch(lostConnection));
  if (stored !== content) throw new SyncError('not-stored');
}

/**
 * Downloads the file, and creates the folder if there is none. `missing` means that the folder exists without the file.
 * `unproven` means that there is no file, and only a write can show whether the folder exists.
 */
export async function getFile(account: Account): Promise<Uint8Array<ArrayBuffer> | 'missing' | 'unproven'> {
  let response = await send(account, FILE_NAME, { method: 'GET' });
  if (response.status === 200) {
    const bytes = await readBody(response).catch(lostConnection);
    if (!/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) return bytes;
    // Koofr may send a web page in place of a missing file. A PROPFIND tells that from a login page.
    response = await propfind(account, FILE_NAME);
    if (response.status !== 404) return bytes;
  }
  if (!NOT_THERE.includes(response.status) && !isRedirect(response)) throw errorFromResponse(response);

  const folder = await propfind(account);
  const isThere = folder.status === 207;
  const mayBeMissing = [...NOT_THERE, ...NOT_ALLOWED].includes(folder.status);
  if (!isThere && !mayBeMissing) throw folder.ok ? new SyncError('not-webdav') : errorFromResponse(folder);
  // If the folder itself is not redirected, the address is right and the server redirects only downloads.
  if (isRedirect(response))
    throw NOT_THERE.includes(folder.status) ? errorFromResponse(folder) : new SyncError('download-redirect');
  if (!isThere && (await makeFolder(account))) return 'missing';
  // In a folder that may exist, only a 404 shows that there is no file.
  if (response.status !== 404) throw new SyncError(isThere ? 'server-error' : 'missing-folder', '409');
  return isThere ? 'missing' : 'unproven';
}
