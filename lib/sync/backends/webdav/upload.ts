import { momentOf } from '../../../game/calendar';
import { readInstallId } from './install-id';
import { SyncError } from '../../status/errors';
import type { Account } from './config';
import { FILE_NAME } from './address';
import { errorFromResponse, folderIsMissing, propfind, put, verifyUpload, type Content } from './client';
import { canReplaceByMove, deleteQuietly, throwIfTransient, move } from './move';

/** What a server answers if it accepts only wordish.json, and no temporary file. */
const NAME_REFUSED = [400, 403, 404, 405, 415];
// Nextcloud and ownCloud keep a file's versions only through a PUT. Seafile's MOVE deletes the old file first, and
// Koofr's probably does.
const BETTER_WITH_PUT = /\/(remote\.php|seafdav)\/|^https:\/\/app\.koofr\.net\//;

async function refuse(account: Account, response: Response): Promise<never> {
  // nginx answers 500 for a folder that does not exist.
  if (response.status === 500 && (await folderIsMissing(account))) throw new SyncError('missing-folder');
  // A 405 usually means that the address is not WebDAV, but Koofr sometimes sends one for a moment.
  if (response.status === 405 && (await propfind(account)).status === 207)
    throw new SyncError('server-error', '405');
  throw errorFromResponse(response);
}

/** Writes the file directly. This suits a new file, and a server on which a MOVE is no safer. */
export async function putFile(account: Account, body: string): Promise<void> {
  const response = await put(account, FILE_NAME, body);
  if (!response.ok) await refuse(account, response);
  await verifyUpload(account, body);
}

/**
 * Some servers write a PUT in place, so an interrupted one leaves half a file. Where the server allows it, this uploads
 * a temporary file and moves that over the real one. It returns whether it did, which is the next upload's `canMove`.
 */
export async function replaceFile(
  account: Account,
  body: string,
  canMove: boolean | undefined,
): Promise<boolean> {
  // Each install reuses one temporary name, so interrupted uploads neither pile up nor mix with another browser's.
  const name = `wordish-upload-${await readInstallId()}.json`;
  if (!BETTER_WITH_PUT.test(account.folder) && (canMove ?? (await canReplaceByMove(account, name)))) {
    const upload = await put(account, name, body);
    const reply = upload.ok ? await move(account, name, FILE_NAME) : upload;
    if (reply.ok) return verifyUpload(account, body).then(() => true);
    await deleteQuietly(account, name);
    if (!upload.ok && !NAME_REFUSED.includes(upload.status)) await refuse(account, upload);
    throwIfTransient(reply);
  }
  await putFile(account, body);
  return false;
}

/** Renames the server's file and returns the new name. If MOVE fails it uploads `whole`, the file's complete content. */
export async function setFileAside(account: Account, whole: Content | undefined): Promise<string> {
  const name = `wordish-replaced-${momentOf(new Date()).slice(0, 19).replace(/[T:]/g, '-')}.json`;
  const isKept = (await move(account, FILE_NAME, name)).ok || (whole && (await put(account, name, whole)).ok);
  if (!isKept) throw new SyncError('no-copy');
  return name;
}
