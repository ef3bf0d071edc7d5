import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChat } from '@/lib/import/chat';
import { sortOut } from '@/lib/import/results';
import { findShares } from '@/lib/import/shares';
import { skippedTexts, standingsText } from '@/lib/import/wording';
import { boardOf, chatOf, NUMBER, shareOf, TODAY } from './samples';

const pick = fc.constantFrom;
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
const NAMES = ['Mum', 'Zoë ❤️', '+44 7700 900123', '<b>Al</b>', '__proto__', 'Jo - work', 'سارة', 'Wordle 5'];
const PALETTES = [
  ['🟩', '🟨', '⬛'],
  ['🟩', '🟨', '⬜\ufe0f'],
  ['🟧', '🟦', '⬛\ufe0f'],
  [':large_green_square:', ':large_yellow_square:', ':black_large_square:'],
  [':orange_square:', ':blue_square:', ':white_large_square:'],
];
const CHATTER = [
  'Morning all',
  '10:30 - lunch: soup?',
  'I got 3/6 right',
  '<Media omitted>',
  '{"a": 1}',
  'ok 👍',
];
const ART = ['🟩⬛🟩\n⬛🟩⬛', '🟥🟥🟥🟥🟥\n🟥⬜⬜⬜🟥', '🟩🟩🟩🟩🟩🟩🟩', '🟩🟩🟩🟩🟩'];
const OTHER_GAMES = ['Worldle #', 'Wordl ', 'Swordle ', 'Wordles ', 'Nordle ', 'Wordle+ #', 'Wordle (ES) #'];

const sender = pick(...NAMES);
const score = fc.nat(6);
const aside = fc.option(pick(...CHATTER, ...ART), { nil: '' });
const result = fc
  .record({
    ...{ sender, score, game: pick('Wordle', 'Wordle', 'Wordish'), age: fc.nat(353), isOld: fc.boolean() },
    ...{ separator: pick(',', '.', ' ', '\u00a0', '\u202f', ''), hash: pick('', '#'), star: pick('', '*') },
    ...{ emoji: pick('', '🎉 ', ':tada: '), isLower: fc.boolean(), squares: pick(...PALETTES) },
    ...{ before: pick('', 'Phew! ', 'Close one\n'), between: aside, after: aside },
  })
  .map(({ sender, score, game, age, isOld, ...look }) => {
    const number = game === 'Wordish' ? 354 - age : (isOld ? 353 : NUMBER) - age;
    const written = number.toLocaleString('en-US').replace(',', look.separator);
    const heading = `${game} ${look.hash}${written} ${look.emoji}${score || 'X'}/6${look.star}`;
    const lines = [look.between, '', ...boardOf(score, look.squares), look.after];
    const text = [look.before + (look.isLower ? heading.toLowerCase() : heading), ...lines].join('\n');
    return { sender, text, planted: { game, number, score } };
  });
const noise = fc.record({
  sender,
  text: fc.oneof(
    pick(...CHATTER, ...ART, 'Did you see Wordle 1,200 2/6 on the news?'),
    fc.tuple(pick(...OTHER_GAMES), score).map(([game, tries]) => shareOf(300, tries, game)),
    score.map((tries) => shareOf(NUMBER + 1, tries)),
    fc.constant(shareOf(77, 4).replace('4/6', '2/6')),
  ),
});

test('every result that was planted in a chat is found, and nothing else', () => {
  const chat = fc.array(fc.oneof(result, noise), { maxLength: 30, size: 'max' });
  return fc.assert(
    fc.property(
      chat,
      pick(...STAMPS),
      pick('\n', '\r\n', '\r'),
      fc.nat(5),
      (written, stamp, end, repeats) => {
        const messages = [...written, ...written.slice(0, repeats)];
        const expected = { Wordle: new Map(), Wordish: new Map() };
        for (const { sender, planted } of messages.filter((message) => message.planted)) {
          const scores = expected[planted.game].get(sender) ?? new Map();
          if (!scores.has(planted.number)) scores.set(planted.number, planted.score);
          expected[planted.game].set(sender, scores);
        }
        const lines = messages.map((message) => `${stamp}\u202a${message.sender}\u202c: ${message.text}`);
        const text = [`${stamp}Messages are end-to-end encrypted.`, ...lines]
          .join('\n')
          .replaceAll('\n', end);
        const { shares, senders } = findShares(text);
        expect(senders).toEqual(new Set(messages.map((message) => message.sender)));
        expect(sortOut(shares, true, TODAY).bySender).toEqual(expected);
      },
    ),
    { numRuns: 400 },
  );
});

test('loose results need no sender, and a number gives its date', () => {
  const results = [
    [0, 6],
    [1, 2],
    [2, 3],
    [3, 0],
    [NUMBER - 2, 4],
    [NUMBER - 1, 4],
  ];
  const { offers, hasSeveralSenders, standings } = readChat(
    results.map((one) => shareOf(...one)).join('\n'),
    TODAY,
  );
  expect([hasSeveralSenders, standings]).toEqual([false, {}]);
  expect(offers).toMatchObject([{ count: 6, from: '2021-06-19', to: '2026-12-19' }]);
  expect(offers[0].draft).toMatchObject({
    ...{ name: 'Wordle', played: '6', streak: '2', maxStreak: '3', lastWin: '2026-12-19' },
    ...{ bar1: '0', bar2: '1', bar3: '1', bar4: '2', bar6: '1', runs: [2, NUMBER - 5, 3] },
  });
});

test('a heading alone counts, but gives way to one with squares, and a last loss ends the streak', () => {
  const text = [
    'Wordle 10 2/6',
    'Wordle 11 5/6*',
    shareOf(10, 3).replaceAll('\n', ' '),
    'Wordle 12 X/6',
  ].join('\n');
  expect(readChat(text, TODAY).offers[0].draft).toMatchObject({
    ...{ played: '3', bar2: '0', bar3: '1', bar5: '1' },
    ...{ streak: '0', maxStreak: '2', lastWin: '2021-06-30' },
  });
});

test('what is skipped is named, with the reason', () => {
  const messages = [
    ...[shareOf(5, 3), shareOf(5, 4), shareOf(NUMBER + 1, 3), shareOf(6, 4).replace('4/6', '1/6')],
    ...[shareOf(7, 3, 'Worldle #'), 'was Wordle 8 4/6 for you too?', shareOf(354, 3, 'Wordish #')],
    shareOf(300, 3, 'Wordish #').replace('3/6', '3/6** (played late)'),
  ];
  const text = `${shareOf(9, 2)}\n${chatOf(...messages.map((one) => ['Al', one]), ['Bo', shareOf(9999, 3)])}`;
  const reading = readChat(text, TODAY);
  expect(reading.offers).toMatchObject([{ sender: 'Al', count: 1 }]);
  expect(skippedTexts(reading, reading.offers[0])).toEqual([
    '1 repeat of a puzzle that already counts (Wordle 5)',
    '1 result dated after today (Wordle 2011)',
    '1 result of another game (Worldle 7)',
    '1 result played late (Wordish 300)',
    '1 result whose squares show another score (Wordle 6)',
    '1 score in a sentence, with no squares (Wordle 8)',
    '1 result with no sender (Wordle 9)',
    'Wordish’s own results, which are only compared among friends',
  ]);
});

test('friends are compared over a week, a month and all time', () => {
  const days = [
    [0, { Al: 3, Bo: 4, Cy: 3 }],
    [1, { Al: 4, Bo: 4 }],
    [6, { Al: 0, Bo: 6 }],
    [7, { Bo: 2, Cy: 5 }],
    [29, { Al: 1 }],
    [30, { Al: 0, Bo: 0, Cy: 6, Di: 0 }],
  ];
  const messages = days.flatMap(([age, scores]) =>
    Object.entries(scores).map(([name, tries]) => [name, shareOf(NUMBER - age, tries)]),
  );
  const { Wordle, Wordish } = readChat(chatOf(...messages), TODAY).standings;
  expect(Wordish).toBeUndefined();
  expect(standingsText('Wordle', 'week', Wordle.week).split('\n')).toEqual([
    'Wordle · Last 7 days',
    'Al: 1 day won, 3 games, 67% solved, average 3.5, best streak 2',
    'Bo: 1 day won, 3 games, 100% solved, average 4.7, best streak 2',
    'Cy: 1 day won, 1 game, 100% solved, average 3.0, best streak 1',
    'Di: 0 days won, 0 games, 0% solved, average –, best streak 0',
  ]);
  const brief = (rows) => rows.map(({ name, played, daysWon }) => `${name} ${played} ${daysWon}`);
  expect(brief(Wordle.month)).toEqual(['Bo 4 2', 'Al 4 1', 'Cy 2 1', 'Di 0 0']);
  expect(brief(Wordle.all)).toEqual(['Bo 5 2', 'Cy 3 2', 'Al 5 1', 'Di 1 0']);
});
