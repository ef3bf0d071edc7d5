import { TIME } from './timestamps';

/** How one app writes a sender's name above a message when a chat is copied from it. */
export interface Layout {
  /** Matches all that stands before a message. Its group `name` is the sender, and `day` comes before a time. */
  header: RegExp;
  /** Whether people could type such a line themselves, so that the text must pass stricter checks. */
  isPlain?: boolean;
  /** Matches the line that the app writes in place of a header when the same sender goes on. */
  sameSender?: RegExp;
}

const { raw } = String;
const line = (source: string): RegExp => new RegExp(`^${source} *$`, 'gimu');

const NAME = raw`(?<name>\S.{0,63}?)`;
const HOURS = raw`(?:[上下]午|午[前後]|오[전후] ?)?\p{Nd}?${TIME.source}(?::\d\d)?`;
const CLOCK = raw`${HOURS}(?: ?(?:[ap]\.? ?m\.?|uhr|uur|h))?`;
const WHEN = raw`(?:(?<day>[^\s—][^\n—]{0,30}?) )??\[?${CLOCK}\]?`;
const DATE = raw`\d{1,4}[./-] ?\d\d?[./-] ?\d{1,4}\.?`;
const BADGE = raw`(?:\s{1,3}(?:APP|BOT|OP))?`;
// Discord copies a server's tag and a role's icon after the name. Any other comma may be a role in another language.
const TAGGED_NAME = raw`(?<name>\S(?:(?!, ).){0,63}?)(?:\s{1,3}\[.{1,8}\], ?)?(?:\s{0,2}Role icon, .{1,60}?)?`;
const STATUS = raw`:[\w+-]{1,40}:`;
// This matches a colon unless it ends an emoji's name, such as :tada:.
const LONE_COLON = raw`:(?<!${STATUS})`;
const SLACK_NAME = raw`(?!.{0,99}(?:—|, \[|${LONE_COLON} *$))${NAME}${BADGE}(?: ${STATUS})?`;
const SLACK_GAP = raw`(?: {2,}| *\n{1,2}(?:${STATUS})? +)`;
const SLACK_RUN = line(raw`(?<=[🟥-🟫⬛⬜]\ufe0f?\s{1,4})\d\d?:\d\d`);

/** If two layouts fit a text equally well, the earlier one is used. */
export const LAYOUTS: Layout[] = [
  // Telegram: Ann, [26.12.24 09:15]
  {
    header: line(
      raw` *${NAME}, \[(?=.{0,40}${TIME.source})[^\]\n]{4,48}\]:?(?: *\n\[Forwarded from (?<author>.{1,64})\])?`,
    ),
  },
  // Discord: Ann — Today at 9:15 AM, on one line or several
  { header: line(raw` *${TAGGED_NAME}${BADGE}\s{1,4}—\s{1,4}(?:${WHEN}|${DATE})`) },
  // Discord's compact view: [9:15 AM] Ann: the message
  { header: new RegExp(raw`^ *\[${CLOCK}\] ?${NAME} ?:(?: |$)`, 'gimu') },
  // Slack: Ann, then a time that is set apart by spaces, on that line or the next
  { header: line(raw`${SLACK_NAME}${SLACK_GAP}(?:${WHEN}|\w+ \w+ ago|just now)`), sameSender: SLACK_RUN },
  // iMessage: Ann:, above an indented message. Without the indent, the line names nobody.
  { header: line(raw`(?:${NAME} ?${LONE_COLON}(?= *\n +\S)|\S.{0,63}${LONE_COLON})`) },
  // The same layouts are still read when an editor has taken out their dashes, spaces and indents.
  { header: line(raw` *${NAME} [–-] ${WHEN}`), isPlain: true },
  { header: line(raw` *${NAME} ${CLOCK}`), isPlain: true },
  { header: line(raw` *${NAME} *\n{1,2}${HOURS} ?[ap]m`), isPlain: true, sameSender: SLACK_RUN },
  { header: line(raw` *${NAME} *\n{1,2}${CLOCK}`), isPlain: true },
  { header: line(raw` *${NAME} ?${LONE_COLON}`), isPlain: true },
];
