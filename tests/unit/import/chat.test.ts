import { expect, test } from 'vitest';
import { readChat } from '@/lib/import/chat';
import { skippedTexts, standingsText } from '@/lib/import/wording';
import { chatOf, NUMBER, shareOf, TODAY } from './samples';

const offersIn = (text) => readChat(text, TODAY).people[0].offers;

test('loose results need no sender, and a number gives its date', () => {
  const results = [
    [0, 6],
    [1, 2],
    [2, 3],
    [3, 0],
    [NUMBER - 2, 4],
    [NUMBER - 1, 4],
  ];
  const {
    people: [{ offers }],
    hasSeveralSenders,
    tables,
  } = readChat(results.map((one) => shareOf(...one)).join('\n'), TODAY);
  expect(hasSeveralSenders).toBe(false);
  expect(tables).toEqual([]);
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
  expect(offersIn(text)[0].draft).toMatchObject({
    ...{ played: '3', bar2: '0', bar3: '1', bar5: '1' },
    ...{ streak: '0', maxStreak: '2', lastWin: '2021-06-30' },
  });
});

test('what is skipped is named, with the reason', () => {
  const messages = [
    ...[
      shareOf(5, 3),
      shareOf(5, 3),
      shareOf(5, 4),
      shareOf(NUMBER + 1, 3),
      shareOf(6, 4).replace('4/6', '1/6'),
    ],
    ...[shareOf(7, 3, 'Worldle #'), 'was Wordle 8 4/6 for you too?', shareOf(354, 3, 'Wordish #')],
    shareOf(300, 3, 'Wordish #').replace('3/6', '3/6** (played late)'),
    `Liked “${shareOf(4, 1)}”`,
  ];
  const text = `${shareOf(9, 2)}\n${chatOf(...messages.map((one) => ['Al', one]), ['Bo', shareOf(9999, 3)])}`;
  const reading = readChat(text, TODAY);
  expect(reading.people).toMatchObject([{ sender: 'Al', offers: [{ count: 1 }] }]);
  expect(skippedTexts(reading, reading.people[0])).toEqual([
    '1 repeat of a puzzle that already counts (Wordle 5)',
    '1 different score for a puzzle that already has one (Wordle 5)',
    '1 result dated after today (Wordle 2011)',
    '1 result of another game (Worldle 7)',
    '1 result played late (Wordish 300)',
    '1 result quoted in a reply (Wordle 4)',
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
  const [{ standings: Wordle }, ...others] = readChat(chatOf(...messages), TODAY).tables;
  expect(others).toEqual([]);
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

test('an archive game fills no gap in a streak, and wins no day', () => {
  const archived = `Archive December 18, 2026\n${shareOf(NUMBER - 2, 2)}`;
  const own = [shareOf(NUMBER - 3, 4), shareOf(NUMBER - 1, 4), archived, shareOf(NUMBER, 4)];
  const chat = chatOf(...own.map((text) => ['Al', text]), ['Bo', shareOf(NUMBER - 2, 5)]);
  for (const text of [chat, own.join('\n'), own.join(' ').replaceAll('\n', ' ')])
    expect(offersIn(text)[0].draft).toMatchObject({ played: '3', streak: '2', maxStreak: '2' });
  const reading = readChat(chat, TODAY);
  expect(reading.tables[0].standings.all.map(({ daysWon }) => daysWon)).toEqual([0, 0]);
  expect(skippedTexts(reading)).toEqual(['1 result played late (Wordle 2008)']);
});

test('each game makes a record of its own, in its language and by its own dates', () => {
  const leads = ['Wordle (ES) #', 'Le Mot (@WordleFR) #', 'Par🇮🇹le n°', 'Wordle Deutsch #', 'Woordle '];
  const drafts = offersIn(leads.map((lead) => shareOf(300, 4, lead)).join('\n')).map(({ draft }) => draft);
  expect(drafts.map(({ name, language, lastWin }) => [name, language, lastWin])).toEqual([
    ['Wordle (ES)', 'es', '2022-11-02'],
    ['Le Mot', 'fr', '2022-11-05'],
    ['Parle', 'it', '2022-10-30'],
    ['Wordle Global', 'de', '2022-04-15'],
    ['Woordle', 'nl', '2022-04-15'],
  ]);
});

test.each([
  [shareOf(1, 2, 'Definitely Not Wordle #'), 'Definitely Not Wordle 1'],
  ['Definitely Not Wordle #1 2/6', 'Definitely Not Wordle 1'],
  [shareOf(1, 2, 'Ha! definitely not wordle #'), 'definitely not wordle 1'],
  [shareOf(1, 2, 'Anti-Wordle '), 'Anti-Wordle 1'],
  [shareOf(300, 2, 'Woordle6 '), 'Woordle6 300'],
  [shareOf(300, 2, 'Wordle Suomi #'), 'Wordle Suomi 300'],
  [shareOf(300, 2, 'Wordle Türkçe '), 'Wordle Türkçe 300'],
  [shareOf(300, 2, 'Wordle 🇫🇮 #'), 'Wordle 🇫🇮 300'],
  [shareOf(300, 2, 'Игра Wordle (RU) День #'), 'Игра Wordle (RU) День 300'],
  [`${shareOf(30, 2, 'Wordle (ES) #')}\nhttps://example.com/tildes/`, 'Wordle (ES) tildes 30'],
  [
    `${shareOf(300, 5, 'Wordle Deutsch #')}\n\nwordle.global/de/unlimited?r=5`,
    'Wordle Deutsch unlimited 300',
  ],
  [shareOf(379, 4, 'Par🇮🇹le '), 'Par🇮🇹le 379'],
  [shareOf(244, 3, 'Wordle (ES) '), 'Wordle (ES) 244'],
  [`Taylor ${shareOf(300, 2)}`, 'Taylor Wordle 300'],
])('a game that is not known is skipped by its whole name: %#', (text, name) => {
  const reading = readChat(text, TODAY);
  expect(reading.people).toEqual([]);
  expect(skippedTexts(reading)).toEqual([`1 result of another game (${name})`]);
});

test.each(['Phew! ', 'got it at last ', 'Look, ', '@Bo ', 'Phew - ', '*'])(
  '“%s” before a heading is a remark',
  (remark) => {
    expect(offersIn(remark + shareOf(NUMBER, 3))).toMatchObject([{ game: { name: 'Wordle' }, count: 1 }]);
  },
);

test.each(['Phew ', 'Oh No ', 'Phew'])(
  '“%s” before a heading is a remark if the number fits the others',
  (remark) => {
    const chat = chatOf(
      ['Bo', shareOf(NUMBER - 2, 4)],
      ['Al', shareOf(NUMBER - 1, 3)],
      ['Al', remark + shareOf(NUMBER, 0)],
    );
    expect(offersIn(chat)).toMatchObject([{ game: { name: 'Wordle' }, draft: { played: '2', streak: '0' } }]);
  },
);

test('words before a heading make it another game’s if its number is far from the results around it', () => {
  const texts = [shareOf(300, 4), shareOf(NUMBER - 1, 3), `Taylor ${shareOf(301, 2)}`, shareOf(NUMBER, 3)];
  const reading = readChat(chatOf(...texts.map((text) => ['Al', text])), TODAY);
  expect(reading.people[0].offers).toMatchObject([{ count: 3 }]);
  expect(skippedTexts(reading)).toEqual(['1 result of another game (Taylor Wordle 301)']);
});

test('a reaction that quotes a remark and a result is not the sender’s result', () => {
  const chat = chatOf(['Al', shareOf(NUMBER - 1, 3)], ['Al', `Liked “Phew ${shareOf(NUMBER, 6)}”`]);
  expect(readChat(chat, TODAY).skipped).toMatchObject([{ reason: 'quoted', count: 1 }]);
});

test('Wordle Global’s daily is read by its Polish heading, and with its link', () => {
  const text = `${shareOf(300, 4, 'Wordle język polski #')}\n\nhttps://wordle.global/pl?r=4`;
  expect(offersIn(text)).toMatchObject([
    { draft: { name: 'Wordle Global', language: 'pl', lastWin: '2022-04-15' } },
  ]);
});
