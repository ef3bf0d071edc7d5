import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALPHABETS } from '@/lib/game/alphabets';
import { addDays } from '@/lib/game/calendar';
import { resultOf } from '@/lib/game/game';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { BOARDS_KINDS, BOARDS_RULES } from '@/lib/game/rules';
import { contentOf, decodeSyncStorage } from '@/lib/sync/backends/browser/items';
import { planWrites } from '@/lib/sync/backends/browser/plan';
import { writeBackup } from '@/lib/sync/backup/document';
import { importBackup } from '@/lib/sync/backup/file';
import { MAX_BACKUP_BYTES } from '@/lib/sync/backup/format';
import { parseBackup } from '@/lib/sync/backup/read';
import { thinnedToResult } from '@/lib/sync/merge/daily-fields';
import { readLocalSnapshot } from '@/lib/sync/merge/local';
import { mergeDaily } from '@/lib/sync/merge/rules';
import { mergeSnapshots, snapshotOf } from '@/lib/sync/merge/snapshot';
import { MISSES } from '../../e2e/support/variants';
import { recordOf } from '../import/samples';
import { boardsGames, finishedDaily, plain, tallyOf, variedDailies } from './builders';

const TODAY = '2026-12-20';

/** One language's games of every kind, in any of its letters. */
const histories = fc.constantFrom(...LANGUAGE_CODES).chain((language) =>
  fc
    .uniqueArray(fc.string({ unit: fc.constantFrom(...ALPHABETS[language]), minLength: 5, maxLength: 5 }), {
      minLength: 10,
      maxLength: 10,
    })
    .chain((words) =>
      fc.array(boardsGames(BOARDS_KINDS, language, words), { minLength: 1, maxLength: 4 }).map((boards) =>
        snapshotOf(
          plain({
            dailies: [
              ...boards,
              finishedDaily(TODAY, 1, { language, answer: words[2], guesses: words.slice(0, 3) }),
            ],
            removals: [
              { kind: 'daily', language, date: '2027-12-20', starts: [1] },
              { kind: 'boards-8', language, date: '2027-12-20', starts: [2] },
            ],
            tallies: [
              tallyOf(`tallyx${language}`, { language }),
              tallyOf(`dodgex${language}`, { language, kind: 'evasive', wins: Array(20).fill(1) }),
            ],
          }),
        ),
      ),
    ),
);
const mixed = fc.array(histories, { minLength: 1, maxLength: 3 }).map((parts) => mergeSnapshots(...parts));

function synced(known, raw = {}) {
  const { set, remove } = planWrites(known, decodeSyncStorage(raw));
  return Object.fromEntries(Object.entries({ ...raw, ...set }).filter(([key]) => !remove.includes(key)));
}

it('carries every mode and language through browser sync and through a file', () =>
  fc.assert(
    fc.property(mixed, (snapshot) => {
      expect(contentOf(decodeSyncStorage(synced(snapshot)))).toEqual(snapshot);
      expect(parseBackup(writeBackup(snapshot, new Date(0)))).toMatchObject({ snapshot, leftOut: [] });
    }),
  ));

it('syncs the settings beside more records than one item would hold', () => {
  const records = LANGUAGE_CODES.flatMap((language) =>
    [0, 1, 2, 3, 4, 5].map((index) => ({
      kind: 'daily',
      language,
      id: `game${index}`,
      changedAt: 1,
      value: recordOf(),
    })),
  );
  const snapshot = snapshotOf({ records, settings: { theme: { value: 'dark', changedAt: 2 } } });
  expect(contentOf(decodeSyncStorage(synced(snapshot)))).toEqual(snapshot);
});

it.each([
  ['tr', 'IŞIĞI', 'ışığı'],
  ['tr', 'İLKİN', 'ilkin'],
  ['pl', 'ŁÓŻKO'.normalize('NFD'), 'łóżko'],
])('reads a backup in %s whose word was saved as %s', (language, saved, word) => {
  const dailies = [finishedDaily(TODAY, 1, { language, answer: saved, guesses: [saved] })];
  const { snapshot } = parseBackup(writeBackup(snapshotOf({ dailies }), new Date(0)));
  expect([...snapshot.dailies.values()]).toMatchObject([{ answer: word, guesses: [word] }]);
});

it('stores all of them on import', async () => {
  const snapshot = mergeSnapshots(...(await fc.sample(histories, 6)));
  const { counts } = await importBackup(new Blob([writeBackup(snapshot, new Date(0))]));
  expect(await readLocalSnapshot()).toEqual(snapshot);
  expect(counts.addedDailies).toBe(snapshot.dailies.size);
});

it('lets no thinning change which result wins', () => {
  const copies = boardsGames(['boards-8']);
  return fc.assert(
    fc.property(copies, copies, (a, b) => {
      expect(resultOf(mergeDaily(thinnedToResult(a), b))).toEqual(resultOf(mergeDaily(a, b)));
    }),
  );
});

/** Lost at every size on each day, which takes the most room. */
const lostBoards = (days, language = 'en') =>
  Array.from({ length: days }, (_, back) => addDays(TODAY, -back)).flatMap((date) =>
    BOARDS_KINDS.map((kind) => ({
      ...finishedDaily(date, 0, { kind, language, guesses: MISSES.slice(0, BOARDS_RULES[kind].rows) }),
      answer: 'crane moist bulky plate fjord wedge nymph vivid'.slice(0, BOARDS_RULES[kind].boards * 6 - 1),
    })),
  );

const inCyrillic = (text) => text.replace(/[a-z]/g, (letter) => ALPHABETS.ru[ALPHABETS.en.indexOf(letter)]);
const inLanguage = (language) => (game) =>
  language === 'ru'
    ? { ...game, language, answer: inCyrillic(game.answer), guesses: game.guesses.map(inCyrillic) }
    : { ...game, language };
const allDailies = (days, languages) =>
  languages.flatMap((language) =>
    [...variedDailies(TODAY, days), ...lostBoards(days)].map(inLanguage(language)),
  );

it.each([
  ['four dailies for eight years', 8 * 365, ['en']],
  ['all 44 dailies for a year and a half', 550, LANGUAGE_CODES],
])('a full sync of %s has every last week whole, and then the newest results', (_, days, languages) => {
  const dailies = allDailies(days, languages);
  const known = snapshotOf({ dailies, tallies: [tallyOf('aaaaaaaa')] });
  const raw = synced(known);
  const sent = contentOf(decodeSyncStorage(raw));
  const games = [...known.dailies].map(([key, game]) => ({ game, copy: sent.dailies.get(key) }));

  for (const { game, copy } of games.filter(({ game }) => game.date > addDays(TODAY, -7)))
    expect(copy).toEqual(game);
  expect(sent.tallies).toEqual(known.tallies);
  const newestLeftOut = games
    .flatMap(({ game, copy }) => (copy ? [] : game.date))
    .sort()
    .at(-1);
  // An item holds up to a quarter, and one that is small enough may fill the last gap, however old it is.
  expect(
    games.filter(({ game, copy }) => copy && game.date < addDays(newestLeftOut, -124)).length,
  ).toBeLessThan(92);
  expect(synced(known, raw)).toEqual(raw);
});

it('a full sync gives its last room to the newest boards of all tracks alike', () => {
  const sent = [
    ...contentOf(
      decodeSyncStorage(synced(snapshotOf({ dailies: allDailies(3 * 365, ['en']) }))),
    ).dailies.values(),
  ];
  expect(sent).toHaveLength(4 * 3 * 365);
  expect(sent.filter(({ date, result }) => date > addDays(TODAY, -90) && result)).toEqual([]);
  expect(sent.filter(({ date, result }) => date < addDays(TODAY, -2 * 365) && !result).length).toBeLessThan(
    92,
  );
});

it('ten years of all 44 dailies, each lost in the widest letters, take under a third of the limit of Import', () => {
  const month = new Blob([writeBackup(snapshotOf({ dailies: allDailies(30, ['ru']) }), new Date(0))]).size;
  expect((month / 30) * 3653 * LANGUAGE_CODES.length).toBeLessThan(MAX_BACKUP_BYTES / 3);
});
