import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkDraft } from '@/lib/import/draft';
import { readSource } from '@/lib/import/read';
import { skippedTexts } from '@/lib/import/wording';
import { LAYOUTS } from './layouts';
import { chatOf, NUMBER, recordOf, shareOf, STATISTICS, TODAY } from './samples';

const read = (source) =>
  readSource({
    source: typeof source === 'string' ? source : new Blob([source]),
    language: 'en',
    today: TODAY,
  });
const json = JSON.stringify;
const recordIn = async (text) => checkDraft((await read(text)).draft, TODAY).record;
const EXPECTED = recordOf({ savedAt: undefined });
const { guesses, gamesPlayed, gamesWon, currentStreak, maxStreak } = STATISTICS;
const STALE = { ...STATISTICS, gamesPlayed: 500, currentStreak: 3, lastWonDayOffset: 900 };

afterEach(() => vi.unstubAllEnvs());

describe('statistics', () => {
  const WRAPPINGS = {
    bare: json,
    indented: (value) => json(value, null, 2).replaceAll('\n', '\r\n').replaceAll(' ', '\u00a0'),
    'in a console’s quotes': (value) => `'${json(value)}'`,
    'as a string': (value) => json(json(value)),
    'with trailing commas': (value) => json(value).replaceAll('}', ',\n}'),
    escaped: (value) => json(json(value)).slice(1, -1),
    'in a dump': (value) => json({ theme: '{"dark":true}', note: 'it’s "{"', key: json(value), last: '[]' }),
    'in a quoted dump': (value) => json(json({ key: json(value), other: 'x' })),
    'in a table': (value) => `darkTheme\ttrue\nkey\t${json(value)}\nstate\t{"cut":{`,
    'as a console prints storage': (value) => `Storage {key: '${json(value)}', length: 1}`,
    'in an address': (value) => `https://example.com/?data=${encodeURIComponent(json(value))}&x=1`,
    'in an address as a browser gives it': (value) =>
      new URL(`https://example.com/?data=${json(value)}`).href,
    'in an address with its braces encoded': (value) => `?data=${json(value).replace(/[{}]/g, escape)}`,
    'in an address within an address': (value) => `?to=${escape(`/?data=${escape(json(value, null, 1))}`)}`,
  };
  const SHAPES = {
    'Wordle’s legacy key': [{ ...STATISTICS, lastWonDayOffset: NUMBER - 1 }],
    'its device state': [
      { stats: STATISTICS, game: { timestamps: { lastCompleted: Date.parse('2026-12-19T20:00Z') } } },
    ],
    'its account': [
      {
        player: {
          stats: {
            wordle: {
              legacyStats: STALE,
              totalStats: { gamesPlayed, gamesWon, guesses },
              calculatedStats: { currentStreak, maxStreak, lastWonPrintDate: '2026-12-19' },
            },
          },
        },
      },
    ],
    'Wordle+': [
      { played: 400, guesses, streak: 120, maxStreak, lastGame: Date.parse('2026-12-19') },
      'Wordle+',
    ],
  };

  test.each(Object.entries(SHAPES))(
    '%s is read however it was copied',
    async (_, [value, name = 'Wordle']) => {
      // West of Greenwich, midnight in UTC is on the day before.
      vi.stubEnv('TZ', 'America/Los_Angeles');
      for (const [how, wrap] of Object.entries(WRAPPINGS))
        expect(await recordIn(wrap(value)), how).toEqual({ ...EXPECTED, name });
    },
  );

  test.each([
    ['Wordle', STATISTICS],
    ['Wordle', { time: Date.parse('2026-12-19') / 1000, statistics: STATISTICS }],
    [
      'Reactle',
      { winDistribution: EXPECTED.wins, gamesFailed: 10, totalGames: 400, currentStreak, bestStreak: 150 },
    ],
  ])('%s with no date of its last win asks for one', async (name, value) => {
    for (const wrap of Object.values(WRAPPINGS)) {
      const { draft } = await read(wrap(value));
      expect(checkDraft(draft, TODAY).faults).toEqual({ lastWin: 'no-date' });
      expect(checkDraft({ ...draft, lastWin: '2026-12-19' }, TODAY).record).toEqual({ ...EXPECTED, name });
    }
  });

  test('Wordle Global’s list gives each date once, in the language that is played', async () => {
    const game = (day, attempts) => ({
      won: attempts !== 'X',
      attempts,
      date: `2026-12-${day}T10:00:00.000Z`,
    });
    const en = [
      game(15, 3),
      game(16, 'X'),
      game(18, '4'),
      game(19, 2),
      game(19, 6),
      game(25, 1),
      game('?', 1),
    ];
    const reading = await read(json({ game_results: json({ fi: [game(19, 1)], en }) }));
    expect(checkDraft(reading.draft, TODAY).record).toEqual({
      ...{ name: 'Wordle Global', language: 'en', wins: [0, 1, 1, 1, 0, 0], losses: 1 },
      ...{ streak: 2, maxStreak: 2, lastWin: '2026-12-19', runs: [2, 2, 1], lossDates: ['2026-12-16'] },
    });
    expect(skippedTexts(reading).join()).toMatch(
      /^3 results with no usable date.*1 result in another language$/,
    );
  });

  test('of a dump’s several keys, the fullest is taken and the rest are named', async () => {
    const latest = { ...STATISTICS, gamesWon: 395, lastWonDayOffset: NUMBER - 1 };
    const dump = json({ a: json({ ...STATISTICS, gamesPlayed: 395 }), b: json(STATISTICS), c: json(latest) });
    expect(await recordIn(dump)).toEqual(EXPECTED);
    expect(skippedTexts(await read(dump))).toEqual([
      'Its total of 395 wins, because its bars add up to 390',
      '2 other sets of figures, with no more games',
    ]);
  });

  test('any value in any field gives a form to correct, never a crash', () => {
    const names = [
      ...Object.keys(STATISTICS),
      'lastWonDayOffset',
      'lastGame',
      'played',
      'streak',
      'stats',
      'game',
    ];
    return fc.assert(
      fc.asyncProperty(
        fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 })),
        async (changes) => {
          const reading = await read(json({ ...STATISTICS, ...changes }));
          expect(reading.why ?? reading.kind).toMatch(/^(statistics|broken-json|unknown)$/);
          const { record, faults } = checkDraft(reading.draft ?? (await read(json(STATISTICS))).draft, TODAY);
          expect(record === undefined).toBe(Object.keys(faults).length > 0);
        },
      ),
    );
  });
});

describe('files', () => {
  const CHAT = chatOf(['Zoë Ann', shareOf(NUMBER, 3)], ['Bo', shareOf(NUMBER, 0)]);
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const PHOTO = Uint8Array.from({ length: 300_000 }, (_, index) => (index * 131 + 255) % 256);

  test.each([
    ['a byte-order mark', `\ufeff${CHAT}`],
    ['UTF-16', utf16(`\ufeff${CHAT.replaceAll('\n', '\r\n')}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CHAT}`).swap16()],
    ['non-breaking spaces and separate accents', CHAT.replaceAll(' ', '\u00a0').normalize('NFD')],
    ['a zip', zipSync({ 'WhatsApp Chat with Bo.txt': strToU8(CHAT) })],
  ])('a chat saved with %s reads the same', async (_, saved) => {
    const plain = await read(CHAT);
    expect(plain.people.map(({ sender }) => sender)).toEqual(['Bo', 'Zoë Ann']);
    expect(await read(saved)).toEqual(plain);
  });

  test('Telegram’s export is found in a zip beside a longer text, and in UTF-16', async () => {
    const exported = LAYOUTS['Telegram’s export']([
      ['Zoë Ann', shareOf(NUMBER, 3)],
      ['Bo', shareOf(NUMBER, 0)],
    ]);
    const zip = zipSync({ 'Export/result.json': strToU8(exported), 'Export/files/notes.txt': PHOTO });
    expect(await read(zip)).toEqual({ ...(await read(CHAT)), unopened: 1 });
    expect(await read(utf16(`\ufeff${exported}`))).toEqual(await read(CHAT));
  });

  test('figures that somebody has pasted into a chat are not taken for the player’s', async () => {
    const address = `https://example.com/?data=${json({ statistics: STATISTICS })}`;
    expect(await read(CHAT + chatOf(['Bo', address]))).toEqual(await read(CHAT));
  });

  test('of a zip only the chat is loaded', async () => {
    const files = {
      'a.jpg': PHOTO,
      '_chat.txt': strToU8(CHAT),
      'notes.txt': PHOTO,
      '__MACOSX/._chat.txt': PHOTO,
    };
    const source = new Blob([zipSync(files, { level: 0 })]);
    const slice = vi.spyOn(Blob.prototype, 'slice');
    const reading = await readSource({ source, language: 'en', today: TODAY });
    expect(reading.people).toHaveLength(2);
    expect(skippedTexts(reading)).toEqual(['3 other files in the zip, left packed']);
    const loaded = slice.mock.calls.reduce((bytes, [from, to]) => bytes + to - from, 0);
    expect(loaded).toBeGreaterThan(CHAT.length);
    expect(loaded).toBeLessThan(PHOTO.length / 3);
  });

  /** A zip whose list of files gives this size for its chat. */
  function zipClaiming(size) {
    const zip = Buffer.from(zipSync({ '_chat.txt': strToU8(CHAT) }));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  }

  test.each([
    ['too-large', () => new Uint8Array(50_000_001)],
    ['too-large', () => zipClaiming(50_000_001)],
    ['bad-zip', () => zipClaiming(10)],
    ['bad-zip', () => zipClaiming(10).subarray(0, 60)],
    ['zip-without-text', () => zipSync({ 'a.jpg': PHOTO })],
    ['empty', () => ' \n'],
    ['not-text', () => PHOTO],
    ['not-text', () => utf16(CHAT)],
    ['unknown', () => 'Good morning {"a": 1}'],
    ['no-numbers', () => "Wordle\nAPP\n — 9:15 AM\nHere are yesterday's results:\n👑 3/6: @Ann\nX/6: @Bo"],
    ['unknown-layout', () => `[12/18/2026 8:05 AM] ann\n${shareOf(5, 3)}`],
    ['broken-chat', () => LAYOUTS['Telegram’s export']([['Al', shareOf(5, 3)]]).slice(0, -20)],
    ['broken-chat', () => json({ messages: [{ sender_name: 'Al', content: shareOf(5, 3) }] })],
    ['broken-chat', () => `<div class="from_name">\nAl\n</div>\n<div>\n${shareOf(5, 3)}\n</div>`],
    ['broken-json', () => json(STATISTICS).slice(0, -20)],
    ['broken-json', () => json(STATISTICS).replace('120', 'NaN')],
    ['broken-json', () => `maxStreak ${'{"a":'.repeat(50_000)}${'}'.repeat(50_000)}`],
  ])('is refused as %s', async (why, make) => {
    expect(await read(make())).toMatchObject({ kind: 'refused', why });
  });

  test('a backup is known, whole or cut', async () => {
    const backup = readFileSync('tests/fixtures/v1/backup.json', 'utf8');
    for (const text of [backup, backup.slice(0, 400)])
      expect(await (await read(text)).file.text()).toBe(text);
  });
});

test.each([
  [
    { streak: '391', maxStreak: '391' },
    { streak: 'above-wins', maxStreak: 'above-wins' },
  ],
  [{ streak: '151' }, { streak: 'above-max' }],
  [{ played: '389' }, { played: 'below-bars' }],
  [
    { bar2: '-1', bar3: '2.5', streak: '1e2', played: '100000' },
    { bar2: 'not-a-count', bar3: 'not-a-count', streak: 'not-a-count', played: 'not-a-count' },
  ],
  [{ lastWin: '2026-12-21' }, { lastWin: 'future' }],
  [{ lastWin: '0026-12-19' }, { lastWin: 'not-a-date' }],
  [{ name: ' \u200e' }, { name: 'no-name' }],
  [{ name: 'x'.repeat(25) }, { name: 'long-name' }],
  [{ name: 'A seventh' }, { name: 'too-many' }],
  [{ played: ' 1,400 ', lastWin: '', streak: '' }, {}],
])('the figures %o have the faults %o', async (changes, faults) => {
  const { draft } = await read(json({ ...STATISTICS, lastWonDayOffset: NUMBER }));
  const hasRoom = changes.name !== 'A seventh';
  expect(checkDraft({ ...draft, ...changes }, TODAY, hasRoom).faults).toEqual(faults);
});
