export interface Line {
  /** Empty if the text names nobody. */
  sender: string;
  startsMessage: boolean;
  text: string;
}

// An export begins each message with a date and a time, in any country's style, and a copy from the app may put the
// time first or leave out the year. No stamp is ever interpreted: a puzzle's number gives its date.
const STAMPS = [
  /^\[([^\]]{8,48})\] ?/,
  /^((?:(?!: ).){8,48}?) [-–] /,
  /^(\p{Nd}[\p{Nd}./,: -]{12,24}(?:[ap]\.? ?m\.?)?): /iu,
];
const TIME = /\p{Nd}(?:[:.h]| h )\p{Nd}{2}(?!\p{Nd})/u;
const FOUR_NUMBERS = /^\P{Nd}{0,16}(?:\p{Nd}{1,4}\P{Nd}{1,14}){3}\p{Nd}/u;
const SENDER = /^(?:~ )?(.{1,100}?):(?: |$)/;
const SCORE = /\s[1-6x]\/6(?![\d/])/i;

/** Without the marks that editors and phones add unseen, and with one kind of space. */
export function plainText(text: string): string {
  return text.replace(/[\p{Bidi_Control}\ufeff\u200b\u2060]/gu, '').replace(/(?! )[\p{Zs}\t]/gu, ' ');
}

/** What follows the stamp, if the line has one. */
function afterStamp(line: string): string | undefined {
  for (const pattern of STAMPS) {
    const [whole, stamp = ''] = pattern.exec(line) ?? [];
    if (whole && TIME.test(stamp) && FOUR_NUMBERS.test(stamp) && !SCORE.test(stamp))
      return line.slice(whole.length);
  }
  return undefined;
}

/** The lines of a chat or of loose text, each with who wrote it. Takes `plainText`. */
export function* linesOf(text: string): Generator<Line> {
  let sender = '';
  for (const [whole] of text.matchAll(/.*(?:\r\n|[^]|$)/g)) {
    const line = whole.trim();
    const rest = afterStamp(line);
    if (rest === undefined) {
      yield { sender, startsMessage: false, text: line };
      continue;
    }
    const [prefix = '', name = ''] = SENDER.exec(rest) ?? [];
    sender = name.trim().normalize('NFC');
    yield { sender, startsMessage: true, text: rest.slice(prefix.length) };
  }
}
