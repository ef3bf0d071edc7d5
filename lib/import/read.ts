import { readText } from '../browser/read-text';
import { BACKUP_FORMAT } from '../sync/backup/format';
import { readChat } from './chat';
import type { Reading, ReadRequest } from './reading';
import { looksLikeStatistics, readStatistics } from './statistics';
import { unzipIfNeeded } from './zip';

// A backup that is cut short may have lost the name of its format.
const BACKUP = new RegExp(`"${BACKUP_FORMAT}"|"dailies"\\s*:`, 'i');
// This matches a chat in JSON or HTML. Reading it as loose text would give everyone's results to one person.
const EXPORTED_CHAT = /["'](?:messages|text|content)\\?["']\s*:|<\/div>/;
// Wordle's own app for Discord sums up each day in lines such as `3/6: @Ann`.
const DISCORD_SUMMARY = /[1-6X]\/6: <?@/;
// A picture or other binary file is full of these characters when it is read as text.
const BINARY = /[\0\ufffd]/;

async function readFile(file: Blob, { language, today }: ReadRequest): Promise<Reading> {
  const text = (await readText(file)).trim();
  if (text === '') return { kind: 'refused', why: 'empty' };
  if (text.startsWith('{') && BACKUP.test(text)) return { kind: 'backup', file };
  const chat = readChat(text, today);
  // Statistics that somebody has pasted into a chat may be anyone's, so the chat comes first.
  if (chat?.kind === 'chat' && chat.hasSenders) return chat;
  const statistics = readStatistics(text, language, today);
  if (statistics) return statistics;
  if (!chat && BINARY.test(text)) return { kind: 'refused', why: 'not-text' };
  if (!chat && DISCORD_SUMMARY.test(text)) return { kind: 'refused', why: 'no-numbers' };
  if (EXPORTED_CHAT.test(text) && text.includes('/6')) return { kind: 'refused', why: 'broken-chat' };
  return chat ?? { kind: 'refused', why: looksLikeStatistics(text) ? 'broken-json' : 'unknown' };
}

/** Works out what the player has pasted, dropped or chosen. It stores nothing. */
export async function readSource(request: ReadRequest): Promise<Reading> {
  const source = await unzipIfNeeded(new Blob([request.source]));
  if ('kind' in source) return source;
  return { ...(await readFile(source.file, request)), unopened: source.unopened };
}
