import { plainText } from '../plain-text';
import { headersIn } from './headers';
import { stamped } from './stamps';
import { telegramPosts, type Post } from './telegram';

export interface Message {
  /** Empty if the text names nobody. */
  sender: string;
  lines: string[];
}

/** A stamp begins a message in any layout, since it names whoever wrote the lines that were pasted. */
function* splitAtStamps({ sender, text }: Post): Generator<Message> {
  let message: Message = { sender, lines: [] };
  for (const whole of text.split('\n')) {
    const line = whole.trim();
    const start = stamped(line);
    if (start) {
      yield message;
      message = { sender: start.sender, lines: [start.text] };
    } else message.lines.push(line);
  }
  yield message;
}

function* splitAtHeaders(text: string): Generator<Post> {
  let last = { sender: '', to: 0 };
  for (const header of headersIn(text)) {
    yield { sender: last.sender, text: text.slice(last.to, header.from) };
    last = header;
  }
  yield { sender: last.sender, text: text.slice(last.to) };
}

/** The messages of a chat in any layout. Loose text is one message from nobody. */
export function* messagesIn(text: string): Generator<Message> {
  for (const post of telegramPosts(text) ?? splitAtHeaders(plainText(text))) yield* splitAtStamps(post);
}
