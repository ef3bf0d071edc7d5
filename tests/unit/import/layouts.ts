// Each writes [sender, text] pairs as one app's export or copy has them.

const STAMPS = [
  ...[
    '19/01/2022, 22:10 - ',
    '5/27/21, 7:28 PM - ',
    '5/27/21, 7:28\u202fp.\u00a0m. - ',
    '28.01.22, 10:53 - ',
  ],
  ...['[28.01.22, 10:53:53] ', '\u200e[2022-01-28 10:53:53] ', '[10:53, 28/01/2022] ', '[28/01, 10:53] '],
  ...['2022/1/28 下午10:53 - ', '\u200f٢٨\u200f/١\u200f/٢٠٢٢، ١٠:٥٣ م - ', '28.1.2022 klo 10.53 - '],
  ...['2022. 1. 28. 오후 10:53 - ', '28/01/22 10:53:53: ', 'Jan 28, 2022, 10:53 - '],
];

const headed = (header) => (messages) => messages.map(([name, text]) => header(name) + text).join('\n');
const each = (app, styles, header) =>
  styles.map((style) => [`${app} ${JSON.stringify(style)}`, headed((name) => header(name, style))]);

/** A text with a link or a # in it is cut into pieces. */
const inPieces = (text) =>
  text.includes('#')
    ? text.split(/(#\d+)/).map((part, index) => (index % 2 ? { type: 'hashtag', text: part } : part))
    : text;
const telegramChat = (messages) => ({
  name: 'Puzzles',
  messages: [
    { id: 0, type: 'service', actor: 'Somebody', action: 'create_group', text: '' },
    ...messages.map(([from, text]) => ({
      type: 'message',
      from,
      from_id: `user${from}`,
      text: inPieces(text),
      text_entities: [{ type: 'plain', text }],
    })),
  ],
});

/** Slack leaves the name off a message that follows one by the same sender. It is read only just after squares. */
const slackInRuns = (header) => (messages) =>
  messages
    .map(([name, text], index) => {
      const [lastName, lastText] = messages[index - 1] ?? [];
      return (name === lastName && /[🟩⬛]\s?$/u.test(lastText) ? '9:16\n' : header(name)) + text;
    })
    .join('\n');

export const LAYOUTS = Object.fromEntries([
  ...STAMPS.map((stamp) => [
    `WhatsApp ${stamp}`,
    (messages) =>
      `${stamp}Messages are end-to-end encrypted.\n${headed((name) => `${stamp}\u202a${name}\u202c: `)(messages)}`,
  ]),
  ['Telegram’s export', (messages) => JSON.stringify(telegramChat(messages), null, 1)],
  [
    'Telegram’s export of an account',
    (messages) =>
      JSON.stringify({ chats: { list: [messages.slice(0, 3), messages.slice(3)].map(telegramChat) } }),
  ],
  ...each(
    'Telegram',
    ['[26.12.24 09:15]', '[12/26/2024 9:15 AM]', '[26 Dec 2024 at 09:15:00]:'],
    (name, stamp) => `\n${name}, ${stamp}\n`,
  ),
  ['iMessage', headed((name) => `${name}:\n\t`)],
  ...each(
    'Discord',
    [
      ' — Today at 9:15 AM',
      ' — 12/26/2024 9:15 PM',
      ' — gestern um 09:15 Uhr',
      ' — 26.12.2024',
      ' — 09:15',
      '\n — \nHier à 09:15',
    ],
    (name, stamp) => `${name}${stamp}\n`,
  ),
  ['Discord, compact', headed((name) => `[9:15 AM]${name}: `)],
  ...each(
    'Slack',
    ['  9:15 AM', '\n\u00a0\u00a009:15', '  [9:15 AM]', '\n:palm_tree:  9:15 PM', '\n  Yesterday at 9:15 AM'],
    (name, stamp) => `${name}${stamp}\n`,
  ),
  ['Slack, in runs', slackInRuns((name) => `\n${name}\n  9:15 AM\n`)],
]);

/** These have nothing that only an app would write, so a name must read as one. */
export const PLAIN_LAYOUTS = Object.fromEntries(
  each(
    'a name and',
    [':\n', ' 9:15 AM\n', '\n9:15 AM\n', '\n09:15\n', ' - Today at 9:15 AM\n', '\n', ': '],
    (name, rest) => name + rest,
  ),
);
