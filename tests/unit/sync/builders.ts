import * as fc from 'fast-check';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { addDays, momentOf } from '@/lib/game/calendar';
import { dateRangesOf } from '@/lib/game/date-ranges';
import { DIFFICULTIES } from '@/lib/game/difficulty';
import { isOver, withGuess } from '@/lib/game/game';
import { removalOf } from '@/lib/game/removal';
import { BOARDS_KINDS, BOARDS_RULES } from '@/lib/game/rules';
import { thinnedToResult } from '@/lib/sync/merge/daily-fields';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { storedDailies } from '../../e2e/support/history';
import { tallyOf } from '../../e2e/support/long-history';

export { dailiesUpTo, finishedDaily, unfinishedDaily } from '../../e2e/support/history';
export { tallyOf, tenBrowsers, variedDailies } from '../../e2e/support/long-history';

export const bytesOfText = (text) => new TextEncoder().encode(text);
export const storeGames = (...games) => fakeBrowser.storage.local.set(plain(storedDailies(games)));
export const stored = async (key) => (await fakeBrowser.storage.local.get(key))[key];
/** Lists within lists, as JSON text: a value this deep could not be written. */
export const nestedText = (levels) => '['.repeat(levels) + ']'.repeat(levels);
export const nested = (levels) => JSON.parse(nestedText(levels));
export const plain = (value) => JSON.parse(JSON.stringify(value));

const unknownFields = fc.oneof(
  { arbitrary: fc.constant({}), weight: 2 },
  fc.record({ mood: fc.constantFrom('a', '<b>', { deep: [1, null] }), tag: fc.nat(1) }, { requiredKeys: [] }),
);

function gamesFrom({ date, word, start, duration, offset }) {
  const parts = {
    date,
    answer: word,
    words: fc.array(word, { minLength: 1, maxLength: 6 }),
    wins: fc.boolean(),
    difficulty: fc.constantFrom(...DIFFICULTIES),
    start,
    duration,
    offsets: fc.tuple(offset, offset),
    isThinned: fc.boolean(),
    unknown: unknownFields,
  };
  return fc
    .record(parts)
    .map(({ date, answer, words, wins, difficulty, start, duration, offsets, isThinned, unknown }) => {
      const misses = words.filter((guess) => guess !== answer);
      const guesses = wins || misses.length === 0 ? [...misses.slice(0, 5), answer] : misses;
      const at = (seconds, minutes) => momentOf(new Date(Date.parse(date) + seconds * 1000), minutes);
      const game = {
        ...{ kind: 'daily', language: 'en', length: 5, date, answer, guesses, difficulty },
        startedAt: at(start, offsets[0]),
        ...((guesses.at(-1) === answer || guesses.length === 6) && {
          endedAt: at(start + duration, offsets[1]),
        }),
      };
      return { ...(isThinned ? thinnedToResult(game) : game), ...unknown };
    });
}

/** Drawn from so few values that copies often tie on most of what the merge compares. */
export const clashingGames = gamesFrom({
  date: fc.constantFrom('2026-12-19', '2026-12-20'),
  word: fc.constantFrom('crane', 'moist', 'bulky'),
  start: fc.constantFrom(40_000, 40_060),
  duration: fc.constantFrom(0, 60),
  offset: fc.constantFrom(0, 0, 60),
});

const span = fc.oneof(
  fc.nat(600),
  fc.nat(200_000),
  fc.integer({ min: -2e9, max: 2e9 }),
  fc.constantFrom(511, 512, 8191, 8192, 131_071, 131_072),
);

/** Any letters, zones and times that storage accepts. */
export const anyGames = gamesFrom({
  date: fc
    .oneof(fc.nat(120), fc.integer({ min: -300_000, max: 2_000_000 }))
    .map((days) => addDays('2026-01-01', days)),
  word: fc.oneof(fc.stringMatching(/^[a-z]{5}$/), fc.constantFrom('aaaaa', 'zzzzz')),
  start: span,
  duration: span,
  offset: fc.oneof(fc.constantFrom(0, 345, -210), fc.integer({ min: -1439, max: 1439 })),
});

const TEN_WORDS = 'crane moist bulky plate fjord wedge nymph vivid quart shyly'.split(' ');

/** Several-board dailies from these words, at so few times that copies often tie. */
export const boardsGames = (kinds = BOARDS_KINDS, language = 'en', words = TEN_WORDS) =>
  fc
    .record({
      kind: fc.constantFrom(...kinds),
      date: fc.constantFrom('2026-11-30', '2026-12-20'),
      played: fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 13, size: 'max' }),
      solvesAll: fc.boolean(),
      minutes: fc.tuple(fc.nat(1), fc.nat(1)),
      isThinned: fc.boolean(),
      unknown: unknownFields,
    })
    .map(({ kind, date, played, solvesAll, minutes, isThinned, unknown }) => {
      const [startedAt, now] = minutes.map((minute) => `${date}T12:0${minute}:00+01:00`);
      const answers = words.slice(0, BOARDS_RULES[kind].boards);
      const dealt = {
        kind,
        language,
        length: 5,
        date,
        answer: answers.join(' '),
        guesses: [],
        difficulty: 'normal',
        startedAt,
      };
      const game = (solvesAll ? [...played.slice(0, 3), ...answers] : played).reduce(
        (before, guess) => (isOver(before) ? before : withGuess(before, guess, now, BOARDS_RULES[kind])),
        dealt,
      );
      return { ...(isThinned ? thinnedToResult(game) : game), ...unknown };
    });

const tallies = fc
  .tuple(
    fc.constantFrom('aaaaaaaa', 'bbbbbbbb'),
    fc.nat(1),
    fc.nat(1),
    fc.constantFrom('12:00:00+00:00', '13:00:00+01:00', '12:30:00+02:00'),
    unknownFields,
  )
  .map(([id, losses, hinted, time, unknown]) =>
    tallyOf(id, { losses, hinted, lastPlayedAt: `2026-12-20T${time}`, ...unknown }),
  );

const settings = fc.dictionary(
  fc.constantFrom('theme', 'fromTheFuture'),
  fc
    .tuple(fc.constantFrom('dark', 'light', null, { a: 1 }), fc.nat(1), unknownFields)
    .map(([value, changedAt, unknown]) => ({ value, changedAt, ...unknown })),
);

const removalsOf = (games) =>
  fc
    .tuple(games, fc.subarray([1, 2, 3], { minLength: 1 }))
    .map(([game, starts]) => ({ ...removalOf(game), starts }));

const records = fc
  .tuple(
    fc.constantFrom('wordle', 'le:mot'),
    fc.constantFrom(null, { name: 'Wordle' }),
    fc.nat(1),
    unknownFields,
  )
  .map(([id, value, changedAt, unknown]) => ({
    kind: 'daily',
    language: 'en',
    id,
    value,
    changedAt,
    ...unknown,
  }));

const restarts = fc
  .record(
    {
      at: fc.nat(1),
      changedAt: fc.nat(1),
      dates: fc.subarray(['2026-12-17', '2026-12-18', '2026-12-20'], { minLength: 1 }).map(dateRangesOf),
      tallies: fc.dictionary(
        fc.constantFrom('aaaaaaaa', 'bbbbbbbb'),
        fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)),
        { minKeys: 1 },
      ),
      records: fc.subarray([5, 70], { minLength: 1 }),
    },
    { requiredKeys: ['at', 'changedAt'] },
  )
  .map((fields) => ({ id: '00000001', kind: 'daily', language: 'en', ...fields }));

export const snapshotsOf = (games, maxLength = 3) =>
  fc
    .record({
      dailies: fc.array(games, { maxLength }),
      boards: fc.array(boardsGames(['boards-4']), { maxLength: 2 }),
      removals: fc.array(removalsOf(fc.oneof(games, boardsGames(['boards-4']))), { maxLength: 2 }),
      tallies: fc.array(
        fc.oneof(
          tallies,
          tallies.map((tally) => ({ ...tally, kind: 'boards-2-practice', wins: [0, ...tally.wins] })),
        ),
        { maxLength: 3 },
      ),
      settings,
      records: fc.array(records, { maxLength: 2 }),
      restarts: fc.array(restarts, { maxLength: 1 }),
    })
    .map((parts) => snapshotOf(plain({ ...parts, dailies: [...parts.dailies, ...parts.boards] })));
