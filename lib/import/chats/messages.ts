import { normalizeText } from '../normalize';
import { headersIn } from './headers';
import { telegramPosts, type Post } from './telegram';
import { splitAtTimestamp } from './timestamps';

export interface Message extends Omit<Post, 'text'> {
  /** The first line is whatever follows the header on its own line. */
  lines: string[];
}

/** A WhatsApp timestamp begins a message in any layout, because people paste one chat into another. */
function* splitAtTimestamps({ sender, text, isExport }: Post): Generator<Message> {
  let message: Message = { sender, lines: [], isExport };
  for (const whole of text.split('\n')) {
    const line = whole.trim();
    const start = splitAtTimestamp(line);
    if (start) {
      yield message;
      message = { sender: start.sender, lines: [start.text], isExport: true };
    } else message.lines.push(line);
  }
  yield message;
}

function splitAtHeaders(whole: string): Post[] {
  const { headers, layout } = headersIn(whole);
  return [{ sender: '', to: 0 }, ...headers].map(({ sender, to }, index) => {
    const text = whole.slice(to, headers[index]?.from);
    return { sender, text: layout?.sameSender ? text.replace(layout.sameSender, '') : text, isExport: false };
  });
}

/** Splits a chat in any layout into messages. Text without names is one message with an empty sender. */
export function* messagesIn(text: string): Generator<Message> {
  for (const post of telegramPosts(text) ?? splitAtHeaders(normalizeText(text)))
    yield* splitAtTimestamps(post);
}
