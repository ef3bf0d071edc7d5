import { errorFromResponse, put, send } from './client';
import type { Account } from './config';

const REPLACED = [200, 204];
const TRANSIENT = [401, 423, 429, 503, 507];
// Seafile's MOVE deletes the old file first, so its PUT is safer.
const SEAFILE_SERVER = /WsgiDAV/i;

export function move(account: Account, from: string, to: string): Promise<Response> {
  const headers = { Destination: account.folder + to, Overwrite: 'T' };
  return send(account, from, { method: 'MOVE', headers });
}

export async function deleteQuietly(account: Account, name: string): Promise<void> {
  await send(account, name, { method: 'DELETE' }).catch(() => undefined);
}

/** Fails the sync on a temporary error, which would otherwise be remembered as "this server cannot MOVE". */
export function throwIfTransient(reply: Response): void {
  if (TRANSIENT.includes(reply.status)) throw errorFromResponse(reply);
}

/**
 * Tests on two tiny files whether a MOVE safely replaces a file on this server. Jianguoyun refuses it. AList answers
 * 201 and may leave two files with one name, which must not happen to the real file.
 */
export async function canReplaceByMove(account: Account, name: string): Promise<boolean> {
  const target = name.replace('upload', 'trial');
  const puts = await Promise.all([name, target].map((one) => put(account, one, '{}')));
  const reply = puts.find(({ ok }) => !ok) ?? (await move(account, name, target));
  const leftOver = reply.status === 201 ? [target, target] : reply.ok ? [target] : [name, target];
  for (const one of leftOver) await deleteQuietly(account, one);
  throwIfTransient(reply);
  return REPLACED.includes(reply.status) && !SEAFILE_SERVER.test(reply.headers.get('Server') ?? '');
}
