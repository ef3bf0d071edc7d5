import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayNumber, daysBetween } from '@/lib/game/calendar';
import { LANGUAGE_NAMES } from '@/lib/game/language';
import { messagesIn } from '@/lib/import/chats/messages';
import { SHARED_GAMES } from '@/lib/import/games';
import { findShares } from '@/lib/import/shares/find';
import { collectResults } from '@/lib/import/collect';
import { LAYOUTS, PLAIN_LAYOUTS } from './layouts';
import { selectionOf, NUMBER, shareOf, TODAY } from './samples';

const pick = fc.constantFrom;
const NAMES = ['Mum', 'Zoë ❤️', '+44 7700 900123', '<b>Al</b>', '__proto__', 'Jo - work', 'سارة', 'Wordle 5'];
const PLAIN_NAMES = ['Mum', 'Zoë ❤️', '+44 7700 900123', 'Ann van Dijk', 'bo_99', 'سارة', 'Player 2'];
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
  'see you at 10:30',
  'Shopping list:',
];
const ART = ['🟩⬛🟩\n⬛🟩⬛', '🟥🟥🟥🟥🟥\n🟥⬜⬜⬜🟥', '🟩🟩🟩🟩🟩🟩🟩', '🟩🟩🟩🟩🟩'];
const OTHER_GAMES = [
  ...[
    'Worldle #',
    'Wordl ',
    'Swordle ',
    'Wordles ',
    'Nordle ',
    'Wordle+ #',
    'Woordle6 ',
    'Definitely Not Wordle #',
  ],
  ...['Wordle Suomi #', 'Wordle Türkçe ', 'Wordle (ES) Tildes #', 'Taylor Wordle #', 'Wordish ×4 #'],
];

// Written apart from the product's own list, so that a slip in either shows. `first` is a puzzle and its date.
const game = (id, lead, first, more) => ({
  id,
  lead,
  latest: first[0] + daysBetween(first[1], TODAY),
  rows: 6,
  boards: 1,
  ...more,
});
const FIRST_WORDLE = [0, '2021-06-19'];
const OTHERS = [
  game('Wordle', 'Wordle ', FIRST_WORDLE),
  game('Wordle', 'Wordle #', FIRST_WORDLE),
  game('Wordle (ES):es', 'Wordle (ES) #', [1, '2022-01-07']),
  game('Wordle (ES):es', 'La palabra del día #', [1773, '2026-11-14']),
  game('Le Mot:fr', 'Le Mot (@WordleFR) #', [1, '2022-01-10'], { loss: '💀' }),
  game('Le Mot:fr', 'Le Mot (@WordleFR) #', [1, '2022-01-10'], { loss: ':skull:' }),
  game('Wördl:de', 'Wördl ', [419, '2022-08-12']),
  game('Termo:pt', 'joguei term.ooo #', [1789, '2026-11-26']),
  game('Parle:it', 'Par🇮🇹le n°', [0, '2022-01-03']),
  game('Parle:it', 'Par:flag-it:le n°', [0, '2022-01-03']),
  game('Woordle:nl', 'Woordle ', FIRST_WORDLE),
];
const IN_EVERY_LANGUAGE = Object.entries(LANGUAGE_NAMES).flatMap(([code, name]) => {
  const [id, named] = code === 'en' ? ['', ''] : [`:${code}`, ` ${name}`];
  const own = (size, more) =>
    game(`Wordish${size}${id}`, `Wordish${named}${size} #`, [1, '2026-01-01'], more);
  return [
    game(`Wordle Global${id}`, `Wordle ${code === 'pl' ? 'język polski' : name} #`, FIRST_WORDLE),
    own(''),
    ...[2, 4, 8].map((boards) => own(` ×${boards}`, { boards, rows: boards + 5 })),
  ];
});

function gridOf({ boards }, score, [correct, , absent]) {
  const last = score ? correct + score : `${absent}X`;
  return [[...Array.from({ length: boards - 1 }, (_, board) => correct + (board + 1)), last].join(' ')];
}

const asideOf = (lines) => fc.option(pick(...lines), { nil: '' });
const result = (sender, remarks, aside = asideOf([...CHATTER, ...ART])) =>
  fc
    .record({
      ...{
        sender,
        game: fc.oneof(pick(...OTHERS), pick(...IN_EVERY_LANGUAGE)),
        tries: fc.nat(6),
        age: fc.nat(353),
      },
      ...{
        separator: pick(',', '.', ' ', '\u00a0', '\u202f', ''),
        star: pick('', '*'),
        isLate: fc.nat(5).map((one) => one === 5),
      },
      ...{ emoji: pick('', '🎉 ', ':tada: '), isLower: fc.boolean(), squares: pick(...PALETTES) },
      ...{ before: pick('', ...remarks), between: aside, after: aside },
    })
    .map(({ sender, game, tries, age, isLate, ...look }) => {
      const [number, score] = [game.latest - age, tries && tries + game.boards - 1];
      const written = number.toLocaleString('en-US').replace(',', look.separator);
      const outcome = ` ${look.emoji}${score || (game.loss ?? 'X')}/${game.rows}${look.star}`;
      const heading = !isLate
        ? game.lead + written + outcome
        : game.id.startsWith('Wordish')
          ? `${game.lead}${written}${outcome} (played late)`
          : game.id === 'Le Mot:fr'
            ? `Le Mot (@WordleFR) archive #${written} [05/11/2022]${outcome}`
            : `Archive December 26, 2024\n${game.lead}${written}${outcome}`;
      const grid = game.boards > 1 ? gridOf(game, score, look.squares) : selectionOf(score, look.squares);
      const lines = [
        look.before + (look.isLower ? heading.toLowerCase() : heading),
        look.between,
        '',
        ...grid,
        look.after,
      ];
      return {
        sender,
        text: lines.join('\n'),
        planted: isLate ? undefined : [game.id, sender, dayNumber(TODAY) - age, score],
      };
    });

const noise = (sender) =>
  fc.record({
    sender,
    text: fc.oneof(
      pick(...CHATTER, ...ART, 'Did you see Wordle 1,200 2/6 on the news?'),
      fc.tuple(pick(...OTHER_GAMES), fc.nat(6)).map(([name, tries]) => shareOf(300, tries, name)),
      fc.nat(6).map((tries) => shareOf(NUMBER + 1, tries)),
      fc.constant(shareOf(77, 4).replace('4/6', '2/6')),
    ),
  });

function holds(layout, message, numRuns) {
  const puzzleOf = (one) => one.planted?.slice(0, 3).join() ?? one;
  const chat = fc.uniqueArray(message, { minLength: 2, maxLength: 20, size: 'max', selector: puzzleOf });
  const property = fc.property(chat, pick('\n', '\r\n', '\r'), fc.nat(5), (written, end, repeats) => {
    const messages = [...written, ...written.slice(0, repeats)];
    const names = new Set(messages.map(({ sender }) => sender));
    fc.pre(names.size > 1);
    const text = layout(messages.map(({ sender, text }) => [sender, text])).replaceAll('\n', end);
    const { shares, senders } = findShares(messagesIn(text));
    const found = [...collectResults(shares, true, TODAY).byGame].flatMap(([{ id }, bySender]) =>
      [...bySender].flatMap(([sender, scores]) => [...scores].map((one) => [id, sender, ...one])),
    );
    expect(senders).toEqual(names);
    expect(found.sort()).toEqual(written.flatMap(({ planted }) => (planted ? [planted] : [])).sort());
  });
  return fc.assert(property, { numRuns: Number(process.env.RUNS ?? numRuns) });
}

test('every game that is read is planted', () => {
  const ids = (games) => new Set(games.map(({ id }) => id));
  expect(ids([...OTHERS, ...IN_EVERY_LANGUAGE])).toEqual(ids(SHARED_GAMES));
});

test.each([...OTHERS, ...IN_EVERY_LANGUAGE])(
  '$lead has today’s number, and not tomorrow’s',
  ({ id, lead, latest, rows }) => {
    const text = [latest, latest + 1].map((number) => `${lead}${number} X/${rows}`).join('\n');
    const { byGame } = collectResults(findShares(messagesIn(text)).shares, false, TODAY);
    expect([...byGame].map(([game, all]) => [game.id, [...all.get('').keys()]])).toEqual([
      [id, [dayNumber(TODAY)]],
    ]);
  },
);

test.each(Object.entries(LAYOUTS))('every result planted in %s is found, and nothing else', (app, layout) => {
  const sender = pick(...NAMES);
  const message = fc.oneof(result(sender, ['Phew! ', 'Close one\n', '😅 ']), noise(sender));
  // In iMessage such a line may be a name, which would part a heading from its squares.
  const isClear = ({ text }) => app !== 'iMessage' || !text.includes('list:');
  return holds(layout, message.filter(isClear), 25);
});

test.each(Object.entries(PLAIN_LAYOUTS))('every result planted under %s is found', (_, layout) => {
  // Where a name has no mark at all, any other words could be one too.
  const isBare = layout([['Al', '']]) === 'Al\n';
  const chatter = isBare ? [] : CHATTER.filter((line) => !line.endsWith(':'));
  return holds(layout, result(pick(...PLAIN_NAMES), [], asideOf([...chatter, ...ART])), 25);
});
