import { attempt } from 'es-toolkit';
import { isFields, type Fields } from '../../sync/merge/json';
import { normalizeText } from '../normalize';

/** What one person sent at one time. */
export interface Post {
  /** This is empty if no header stands above the text, and null if one does but cannot be read. */
  sender: string | null;
  text: string;
  /** Whether it comes from an export, which marks where every message begins. */
  isExport: boolean;
}

const listOf = (value: unknown): Fields[] => (Array.isArray(value) ? value.filter(isFields) : []);

/** Telegram stores a text that has a link or emphasis as a list of pieces, which this joins. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('');
  if (isFields(value)) return textOf(value.text);
  return typeof value === 'string' ? value : '';
}

/** Reads Telegram's `result.json`, of one chat or a whole account. Returns undefined for any other text. */
export function telegramPosts(text: string): Post[] | undefined {
  const [, json] = attempt((): unknown => JSON.parse(text));
  if (!isFields(json)) return undefined;
  const chats = [json.chats, json.left_chats].flatMap((group) => (isFields(group) ? listOf(group.list) : []));
  const messages = [json, ...chats].flatMap((chat) => listOf(chat.messages)).filter((one) => 'from' in one);
  if (messages.length === 0) return undefined;

  const idsByName = new Map<string, unknown[]>();
  /** Two people may have the same name, so the second is called `Ann (2)`. */
  function senderOf(written: unknown, id: unknown): string {
    const name = normalizeText(textOf(written)).trim();
    if (!name || id === undefined) return name;
    const ids = idsByName.get(name) ?? [];
    if (!ids.includes(id)) idsByName.set(name, [...ids, id]);
    const place = ids.includes(id) ? ids.indexOf(id) : ids.length;
    return place === 0 ? name : `${name} (${place + 1})`;
  }
  return messages.map((message) => ({
    // A forwarded result belongs to whoever first wrote it.
    sender:
      'forwarded_from' in message
        ? senderOf(message.forwarded_from, message.forwarded_from_id)
        : senderOf(message.from, message.from_id),
    text: normalizeText(textOf(message.text)),
    isExport: true,
  }));
}
