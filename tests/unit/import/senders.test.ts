import { expect, test } from 'vitest';
import { readChat } from '@/lib/import/chat';
import { foundStatisticsText, skippedTexts } from '@/lib/import/wording';
import { LAYOUTS, PLAIN_LAYOUTS } from './layouts';
import { chatOf, NUMBER, shareOf, TODAY } from './samples';

const lastDays = (...scores) =>
  scores.map((score, index) => shareOf(NUMBER + 1 - scores.length + index, score));
const from = (name, texts) => texts.map((text) => [name, text]);
const GROUP = [...from('Ann', lastDays(2, 3, 3)), ...from('Me', lastDays(5, 0, 0))];
const countsIn = (text) =>
  Object.fromEntries(readChat(text, TODAY).people.map(({ sender, offers }) => [sender, offers[0].count]));

test.each(Object.entries({ ...LAYOUTS, ...PLAIN_LAYOUTS }))(
  'in %s each has their own figures',
  (_, layout) => {
    const { people, hasSeveralSenders } = readChat(layout(GROUP), TODAY);
    expect(hasSeveralSenders).toBe(true);
    expect(people).toMatchObject([
      { sender: 'Ann', offers: [{ draft: { played: '3', bar2: '1', bar3: '2', streak: '3' } }] },
      { sender: 'Me', offers: [{ draft: { played: '3', bar5: '1', bar3: '0', streak: '0' } }] },
    ]);
  },
);

test.each([
  ['no names', GROUP.map(([, text]) => text).join('\n')],
  ['one puzzle', [...lastDays(2, 3, 3), ...lastDays(5)].join('\n')],
  ['no squares', 'Wordle 10 2/6\nWordle 10 4/6'],
])('different scores with %s look like several people, and are offered to nobody', (_, text) => {
  const reading = readChat(text, TODAY);
  expect(reading.people).toEqual([]);
  expect(reading.tables).toEqual([]);
  expect(foundStatisticsText(reading)).toMatch(/^This looks like several people/);
});

test('a sender who looks like several people has no record in any game, and no row', () => {
  const shared = [...GROUP.map(([, text]) => text), shareOf(300, 3, 'Woordle ')];
  const reading = readChat(chatOf(...from('Home', shared), ...from('Bo', lastDays(4))), TODAY);
  expect(reading).toMatchObject({
    people: [{ sender: 'Bo' }],
    tables: [{ standings: { all: [{ name: 'Bo' }] } }],
  });
  expect(skippedTexts(reading)[0]).toMatch(/^All results from Home, which looks like several people/);
});

test.each([
  [2, 2, { Al: 2 }],
  [10, 3, { Al: 10 }],
  [10, 4, {}],
  [150, 12, { Al: 150 }],
  [150, 13, {}],
])('of %i puzzles, %i with a second score leave %o', (puzzles, strays, counts) => {
  const texts = [...lastDays(...Array(puzzles).fill(3)), ...lastDays(...Array(strays).fill(5))];
  expect(countsIn(chatOf(...from('Al', texts)))).toEqual(counts);
});

test('a copy that begins in the middle of a message is not given to its one named sender unasked', () => {
  const reading = readChat(`${shareOf(5, 3)}\nBo — Today at 9:15 AM\n${shareOf(6, 4)}`, TODAY);
  expect(reading).toMatchObject({ hasSeveralSenders: true, skipped: [{ reason: 'no-sender' }] });
});

test.each([
  [['Monday', 'Tuesday', 'Yesterday']],
  [['17 Dec:', '18 Dec:', 'Today:']],
  [['17.12.2026', '18.12.2026', '19.12.2026']],
  [['17/12:', '18/12:', '19/12:']],
])('the notes %j above one’s own results are not people', (notes) => {
  expect(
    countsIn(
      lastDays(2, 3, 4)
        .map((text, index) => `${notes[index]}\n${text}`)
        .join('\n'),
    ),
  ).toEqual({ '': 3 });
});

test('words in a message that look like another app’s header name nobody', () => {
  const text = `Dinner — today at 7:30\nScore:\nBo\n10:30\nMini 0:45\n(19.12.2026)\n${shareOf(5, 3)}`;
  expect(countsIn(chatOf(['Al', text]))).toEqual({ Al: 1 });
});

test('in Telegram, a forwarded result is its author’s, and two people of one name stay apart', () => {
  const [first, second, third] = lastDays(2, 3, 4);
  const messages = [
    { from: 'Al', from_id: 'user1', text: first },
    { from: 'Al', from_id: 'user2', text: second },
    { from: 'Al', from_id: 'user1', text: third },
    { from: 'Al', from_id: 'user1', forwarded_from: 'Bo', text: second },
    { from: null, from_id: 'user3', text: first },
  ];
  expect(countsIn(JSON.stringify({ messages }))).toEqual({ Al: 2, 'Al (2)': 1, Bo: 1 });
  expect(countsIn(`Al, [26.12.24 09:15]\n[Forwarded from Bo]\n${first}`)).toEqual({ Bo: 1 });
});

const [FIRST, SECOND, THIRD] = lastDays(2, 3, 4);
const UNKNOWN = { kind: 'refused', why: 'unknown-layout' };

test.each([
  [
    'imessage-exporter',
    `Dec 18, 2026  8:05:42 AM\nAnn\n${FIRST}\n\nDec 19, 2026  9:10:02 AM\nBob\n${SECOND}`,
  ],
  ['DiscordChatExporter', `[12/18/2026 8:05 AM] ann\n${FIRST}\n\n[12/19/2026 9:10 AM] bob\n${SECOND}`],
  ['a table of text messages', `2026-12-18 08:05,Ann,"${FIRST}"\n2026-12-19 09:10,Bob,"${SECOND}"`],
  ['a forum', `ann · vor 2 Tagen\n${FIRST}\nbob · gestern\n${SECOND}`],
  ['names in sentences', `sent by Ann on a phone\n${FIRST}\nsent by Bob on a phone\n${SECOND}`],
  ['names above dates', `Ann\nMonday\n${FIRST}\nBob\nTuesday\n${SECOND}`],
  ['names beside dates', `Ann 18/12\n${FIRST}\nBob 19/12\n${SECOND}`],
  ['names under messages', `${FIRST}\nAnn — 9:15 AM\n${SECOND}\nBob — 9:16 AM`],
  ['times above names', `9:15 AM\nAnn\nHello\n9:16 AM\nBob\n${FIRST}\nBye\n9:17 AM\nCy\n${SECOND}`],
  ['times and no names', `9:15 AM\n${FIRST}\n9:16 AM\n${SECOND}`],
  ['a remark under each name', `Ann\nPhew\n${FIRST}\nBob\nEasy\n${SECOND}`],
  [
    'roles in another language',
    `Ann\nRollenicon, Mod — 09:15\n${FIRST}\nBob\nRollenicon, Mod — 09:16\n${SECOND}`,
  ],
])('%s is refused as a layout that is not known', (_, text) => {
  expect(readChat(text, TODAY)).toEqual(UNKNOWN);
});

test.each([
  [
    'a Slack thread',
    `Bob Ray\n  Yesterday at 9:30 AM\n${FIRST}\nCy Doe\n  2 hours ago\n${SECOND}`,
    { 'Bob Ray': 1, 'Cy Doe': 1 },
  ],
  [
    'a reply in Telegram Desktop',
    `[18.12.2026 08:05] Bob:\n${FIRST}\n[19.12.2026 08:05] Bob in reply to Ann:\n${SECOND}`,
    { Bob: 2 },
  ],
  [
    'Discord’s tags and roles',
    `Bob [RUST],  — 9:15 AM\n${FIRST}\nAnn LeeRole icon, Moderator — 9:16 AM\n${SECOND}`,
    { 'Ann Lee': 1, Bob: 1 },
  ],
  [
    'Discord’s roles on a line of their own',
    `Bob\nRole icon, Mod — 9:16 AM\n${FIRST}\nCy\nRole icon, Mod — 9:17 AM\n${SECOND}`,
    { Bob: 1, Cy: 1 },
  ],
  ['names with no capital', `ann:\n${FIRST}\nbo:\nhi\n${SECOND}\nbig al:\n${THIRD}`, { ann: 1, bo: 1 }],
  ['one remark', `my scores so far:\n${FIRST}\n${SECOND}`, { '': 2 }],
  ['some remarks', `Close one\n${FIRST}\n${SECOND}\nthat was a hard one today\n${THIRD}`, { '': 3 }],
])('the senders in %s are read', (_, text, counts) => {
  expect(countsIn(text)).toEqual(counts);
});

test.each([
  '9:30 AM',
  'Cy · 21:30',
  'Cy\n  vor 2 Stunden',
  'December 19th',
  'Cy, Monday',
  'cy 2h',
  '19/12/2026',
])('the line %j ends the sender above it', (header) => {
  const text = `Bo — 9:15 AM\n${FIRST}\n${SECOND}\n${header}\n${THIRD}`;
  expect(readChat(text, TODAY)).toMatchObject({
    hasSeveralSenders: true,
    people: [{ sender: 'Bo', offers: [{ count: 2 }], skipped: [{ reason: 'no-sender', count: 1 }] }],
  });
});

test('messages from another app that follow an export are not its last sender’s', () => {
  expect(countsIn(`${chatOf(['Al', FIRST], ['Al', SECOND])}Bo — Today at 9:15 AM\n${THIRD}`)).toEqual({
    Al: 2,
  });
});

test.each(['Monday', 'Yesterday', 'Dec 19, 2026', '19.12.2026', 'Sonntag'])('%s is never a name', (day) => {
  const text = `Bo\n  9:15 AM\n${FIRST}\n${SECOND}\n${day}\n  9:16 AM\n${THIRD}`;
  expect(countsIn(text)).toEqual({ Bo: 2 });
});

test('two results that are passed on for somebody else are skipped, and the sender keeps thirty', () => {
  const passedOn = lastDays(6, 0).map((text) => `Dad's:\n${text}`);
  const { people, tables } = readChat(
    chatOf(...from('Al', [...lastDays(...Array(30).fill(3)), ...passedOn])),
    TODAY,
  );
  expect(people).toMatchObject([
    { offers: [{ draft: { played: '30', bar3: '30' } }], skipped: [{ reason: 'other-score', count: 2 }] },
  ]);
  expect(tables[0].standings.all).toMatchObject([{ name: 'Al', played: 30 }]);
});
