import { BACKUP_FORMAT } from '../sync/backup/format';
import { decodeText, isUnicode } from '../sync/backup/text';
import { readChat } from './chat';
import type { Reading, ReadRequest } from './reading';
import { looksLikeStatistics, readStatistics } from './statistics';
import { unpack } from './unpack';

// A backup that is cut short may have lost the name of its format.
const BACKUP = new RegExp(`"${BACKUP_FORMAT}"|"dailies"\\s*:`, 'i');
// A chat as JSON or HTML whose senders could not be read. As loose text, everyone's results would be one person's.
const EXPORTED_CHAT = /["'](?:messages|text|content)\\?["']\s*:|<\/div>/;

async function readFile(file: Blob, { language, today }: ReadRequest): Promise<Reading> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeText(bytes);
  if (text === '') return { kind: 'refused', why: 'empty' };
  if (text.startsWith('{') && BACKUP.test(text)) return { kind: 'backup', file };
  // In a legacy code page figures survive, but squares and names do not.
  const isText = isUnicode(bytes);
  const chat = isText ? readChat(text, today) : undefined;
  // Figures that somebody has pasted into a chat may be anyone's.
  if (chat?.hasSenders) return chat;
  const statistics = readStatistics(text, language, today);
  if (statistics) return statistics;
  if (!isText) return { kind: 'refused', why: 'not-text' };
  if (EXPORTED_CHAT.test(text) && text.includes('/6')) return { kind: 'refused', why: 'broken-chat' };
  return chat ?? { kind: 'refused', why: looksLikeStatistics(text) ? 'broken-json' : 'unknown' };
}

/** Works out what the player has brought. It stores nothing. */
export async function readSource(request: ReadRequest): Promise<Reading> {
  const unpacked = await unpack(new Blob([request.source]));
  if ('kind' in unpacked) return unpacked;
  return { ...(await readFile(unpacked.file, request)), unopened: unpacked.unopened };
}
