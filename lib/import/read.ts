import { BACKUP_FORMAT } from '../sync/backup/format';
import { decodeText, isUnicode } from '../sync/backup/text';
import { readChat } from './chat';
import type { Reading, ReadRequest } from './reading';
import { looksLikeStatistics, readStatistics } from './statistics';
import { unpack } from './unpack';

// A backup that is cut short may have lost the name of its format.
const BACKUP = new RegExp(`"${BACKUP_FORMAT}"|"dailies"\\s*:`, 'i');

async function readFile(file: Blob, { language, today }: ReadRequest): Promise<Reading> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeText(bytes);
  if (text === '') return { kind: 'refused', why: 'empty' };
  if (text.startsWith('{') && BACKUP.test(text)) return { kind: 'backup', file };
  const statistics = readStatistics(text, language, today);
  // In a legacy code page figures survive, but squares and names do not.
  if (!statistics && !isUnicode(bytes)) return { kind: 'refused', why: 'not-text' };
  const found = statistics ?? readChat(text, today);
  return found ?? { kind: 'refused', why: looksLikeStatistics(text) ? 'broken-json' : 'unknown' };
}

/** Works out what the player has brought. It stores nothing. */
export async function readSource(request: ReadRequest): Promise<Reading> {
  const unpacked = await unpack(new Blob([request.source]));
  if ('kind' in unpacked) return unpacked;
  return { ...(await readFile(unpacked.file, request)), unopened: unpacked.unopened };
}
