import { momentOf } from '../../game/calendar';
import { readInstallId } from '../install-id';
import { SyncError } from '../errors';
import type { Account } from './switch';
import { FILE_NAME } from './address';
import { failureOf, folderIsMissing, send } from './client';

type Content = string | Uint8Array<ArrayBuffer>;

/** What a server answers if it takes no file of another name. */
const NAME_REFUSED = [400, 403, 404, 405, 415];

// Nextcloud and ownCloud swap a whole upload in by themselves, and keep a file's versions only through a PUT.
const swapsByItself = ({ folder }: Account): boolean => folder.includes('/remote.php/');

/** Unconditional: ETags differ too much between servers, and a lost race heals at the next sync. */
function put(account: Account, name: string, body: Content): Promise<Response> {
  return send(account, name, { method: 'PUT', headers: { 'Content-Type': 'application/json' }, body });
}

async function move(account: Account, from: string, to: string): Promise<boolean> {
  const headers = { Destination: account.folder + to, Overwrite: 'T' };
  const { status } = await send(account, from, { method: 'MOVE', headers });
  return status === 201 || status === 204 || status === 200;
}

async function refuse(account: Account, response: Response): Promise<never> {
  // nginx answers so for a folder that does not exist.
  if (response.status === 500 && (await folderIsMissing(account))) throw new SyncError('missing-folder');
  throw failureOf(response);
}

/** False if the server does not allow it. Each install has one name, so cut uploads neither pile up nor mix. */
async function putBesideAndMove(account: Account, body: string): Promise<boolean> {
  const name = `wordish-upload-${await readInstallId()}.json`;
  const response = await put(account, name, body);
  if (NAME_REFUSED.includes(response.status)) return false;
  if (response.ok && (await move(account, name, FILE_NAME))) return true;
  await send(account, name, { method: 'DELETE' }).catch(() => undefined);
  return response.ok ? false : refuse(account, response);
}

/** Some servers write a PUT in place, where a cut would leave half a file. */
export async function uploadFile(account: Account, body: string): Promise<void> {
  if (!swapsByItself(account) && (await putBesideAndMove(account, body))) return;
  const response = await put(account, FILE_NAME, body);
  if (!response.ok) await refuse(account, response);
}

/** Puts the server's file under another name, which it returns. `whole` is its content, if all of that was read. */
export async function setFileAside(account: Account, whole: Content | undefined): Promise<string> {
  const name = `wordish-replaced-${momentOf(new Date()).slice(0, 19).replace(/[T:]/g, '-')}.json`;
  const isKept = (await move(account, FILE_NAME, name)) || (whole && (await put(account, name, whole)).ok);
  if (!isKept) throw new SyncError('no-copy');
  return name;
}
