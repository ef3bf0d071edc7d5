// WhatsApp begins each message with a date and a time, in any country's style, and a copy from an app may put the
// time first or leave out the year. We never parse the date, because a puzzle's number gives it.
const TIMESTAMPS = [
  /^\[([^\]]{8,48})\] ?/,
  /^((?:(?!: ).){8,48}?) [-–] /,
  /^(\p{Nd}[\p{Nd}./,: -]{12,24}(?:[ap]\.? ?m\.?)?): /iu,
];
export const TIME = /\p{Nd}(?:[:.h]| h )\p{Nd}{2}(?!\p{Nd})/u;
const FOUR_NUMBERS = /^\P{Nd}{0,16}(?:\p{Nd}{1,4}\P{Nd}{1,14}){3}\p{Nd}/u;
// Telegram Desktop copies messages in this layout too, and adds whom they answer.
const SENDER = /^(?:~ )?(.{1,100}?)(?: in reply to .{1,100}?)?:(?: |$)/;
/** In `From: Ann`, the word before the colon names a field and not a person. */
export const FIELD_NAME = /^\P{L}*(?:from|to|sender|author|name)$/iu;
const SCORE = /\s[1-6x]\/6(?![\d/])/i;

/** Splits a line that begins with a timestamp into sender and text. The app's own notices have no sender. */
export function splitAtTimestamp(line: string): { sender: string | null; text: string } | undefined {
  if (!TIME.test(line)) return undefined;
  for (const pattern of TIMESTAMPS) {
    const [whole, stamp = ''] = pattern.exec(line) ?? [];
    if (!whole || !TIME.test(stamp) || !FOUR_NUMBERS.test(stamp) || SCORE.test(stamp)) continue;
    const rest = line.slice(whole.length);
    const [prefix = '', name = ''] = SENDER.exec(rest) ?? [];
    return {
      sender: name === '' || FIELD_NAME.test(name) ? null : name.trim(),
      text: rest.slice(prefix.length),
    };
  }
  return undefined;
}
