import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { momentOf } from '@/lib/game/calendar';
import { answersOf, isOver, resultOf } from '@/lib/game/game';
import { removalOf } from '@/lib/game/removal';
import { distributionLength } from '@/lib/game/rules';
import { trackFromKey } from '@/lib/game/track';
import { removeRecord, saveRecord } from '@/lib/import/save';
import { modeOf } from '@/lib/modes';
import { playGuess } from '@/lib/moves/guess';
import { startNextGame } from '@/lib/moves/new-game';
import { figuresOf } from '@/lib/stats/figures';
import { readHistory } from '@/lib/storage/history/read';
import { readSummary } from '@/lib/storage/history/summary-repair';
import { restartAndRecordsFrom, recordsFrom } from '@/lib/storage/records';
import { saveRestart, undoRestarts } from '@/lib/storage/restarts';
import { settingsItem } from '@/lib/storage/settings';
import { read } from '@/lib/storage/transaction';
import { saveMerged, removeGames } from '@/lib/sync/merge/save';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { wordList } from '../../e2e/support/project';
import { dateOf, dayAt, recountDailies, recountTallied } from './recount';

const LANGUAGES = ['en', 'de'];
const tracksOf = (...kinds) => kinds.flatMap((kind) => LANGUAGES.map((language) => `${kind}:${language}:5`));
const DATED = [...tracksOf('daily', 'boards-2'), 'boards-4:en:5'];
const TALLIED = [...tracksOf('practice'), 'practice:en:6', 'boards-2-practice:de:5', 'evasive:en:5'];

const HOUR_MS = 3_600_000;
const today = () => dayAt(Date.now());
const pass = (ms) => vi.setSystemTime(Date.now() + ms);

function datedPuzzle(key, day) {
  const puzzle = { ...trackFromKey(key), date: dateOf(day) };
  const answer = modeOf(puzzle).answerOn(puzzle.date, wordList('daily', 5, puzzle.language));
  return { puzzle, answer, answers: answersOf({ answer }) };
}

const missesFor = ({ language, length }, answers, count) =>
  wordList('guesses', length, language)
    .slice(0, 20)
    .filter((word) => !answers.includes(word))
    .slice(0, count);

async function guess(puzzle, seen, word) {
  return (await playGuess({ puzzle, seen, word, difficulty: 'normal' })).game;
}

const storedRecords = async () => recordsFrom(await read(settingsItem));

/** Does each thing through the game's own moves, and writes down what it did. */
class Player {
  games = [];
  records = [];
  restarts = [];

  gameOn = (key, day) => this.games.find((game) => game.key === key && game.day === day);

  wait = (hours) => pass(hours * HOUR_MS);

  /** Begins a date's game or goes on with it. After its misses it solves every board, unless it `stops`. */
  async daily(key, daysBack, misses, stops) {
    const day = today() - daysBack;
    const { puzzle, answers } = datedPuzzle(key, day);
    const { rows } = modeOf(puzzle);
    const game = this.gameOn(key, day) ?? { key, day, startedAt: Date.now(), guesses: 0 };
    if (game.endedAt) return;
    if (game.guesses === 0) this.games.push(game);
    const words = [
      ...missesFor(puzzle, answers, game.guesses + misses + 1).slice(game.guesses),
      ...(stops ? [] : answers),
    ];
    for (const word of words.slice(0, rows - game.guesses)) await guess(puzzle, undefined, word);
    game.guesses += words.length;
    const isWon = !stops && game.guesses <= rows;
    if (isWon || game.guesses >= rows)
      Object.assign(game, { endedAt: Date.now(), score: isWon ? game.guesses : 0 });
  }

  async week(key) {
    for (let day = 0; day < 7; day++) await this.daily(key, 0, day % 3).then(() => this.wait(24));
  }

  async practise(key, givesUp) {
    const puzzle = trackFromKey(key);
    let { game } = await startNextGame(puzzle);
    game = await guess(puzzle, game, missesFor(puzzle, answersOf(game), 1)[0]);
    if (givesUp) await startNextGame(puzzle, game.id);
    while (!givesUp && !isOver(game))
      game = await guess(
        puzzle,
        game,
        answersOf(game).find((word) => !game.guesses.includes(word)),
      );
    this.games.push({ key, score: givesUp ? 0 : resultOf(game).guessCount });
  }

  /** A win that another browser made on an earlier date. */
  async arrive(key, daysBack) {
    const day = today() - daysBack;
    if (this.gameOn(key, day)) return;
    const { puzzle, answer, answers } = datedPuzzle(key, day);
    const time = (day * 24 + 12) * HOUR_MS + 1000;
    const moment = momentOf(new Date(time));
    const game = {
      ...puzzle,
      answer,
      guesses: answers,
      difficulty: 'normal',
      startedAt: moment,
      endedAt: moment,
    };
    await saveMerged(snapshotOf({ dailies: [game] }));
    this.games.push({ key, day, startedAt: time, endedAt: time, score: answers.length });
  }

  #replace(record) {
    const isSame = ({ name, language }) => name === record.name && language === record.language;
    this.records = [...this.records.filter((other) => other !== record && !isSame(other)), record];
  }

  async bring(name, language, daysBack, streak) {
    const figures = { name, language, wins: [0, 1, 20, 30, 0, 2], losses: 4, streak, maxStreak: streak + 2 };
    await saveRecord({ ...figures, lastWin: dateOf(today() - daysBack) });
    this.#replace({ ...figures, lastDay: today() - daysBack });
  }

  /** Renames the oldest record or moves it, or with no name removes it. */
  async correct(name, language) {
    const [record] = this.records;
    if (!record) return;
    const former = (await storedRecords()).find(
      (one) => one.name === record.name && one.language === record.language,
    );
    await (name ? saveRecord({ ...former, name, language }, former) : removeRecord(former));
    if (name) this.#replace(Object.assign(record, { name, language }));
    else this.records.shift();
  }

  async restart() {
    await saveRestart();
    // A daily that is dated ahead counts when its date comes.
    const over = this.games.filter(({ score, day }) => score !== undefined && !(day > today() + 2));
    const before = new Set([...over, ...this.records]);
    if (before.size > 0) this.restarts.push({ before });
  }

  async undo() {
    await undoRestarts([restartAndRecordsFrom(await read(settingsItem), dateOf(today())).restart?.id]);
    this.restarts.pop();
  }

  async ahead(days, [name, ...values]) {
    pass(days * 24 * HOUR_MS);
    // A record's dates are typed by a player who knows the true one.
    await this[name](...(name === 'bring' ? values.with(2, values[2] + days) : values));
    pass(-days * 24 * HOUR_MS);
  }

  async removeAhead() {
    const { dailies } = await readHistory();
    await removeGames([...dailies.values()].filter(({ date }) => date > dateOf(today() + 2)).map(removalOf));
    this.games = this.games.filter(({ day }) => !(day > today() + 2));
  }

  recount(key) {
    const track = trackFromKey(key);
    const rows = distributionLength(modeOf(track));
    const games = this.games.filter((game) => game.key === key);
    const restart = { before: new Set(this.restarts.flatMap(({ before }) => [...before])) };
    if (TALLIED.includes(key)) return recountTallied(games, restart, rows);
    const records = this.records.filter(({ language }) => key === `daily:${language}:5`);
    return recountDailies(games, records, restart, rows, today());
  }
}

const one = (...values) => fc.constantFrom(...values);
const step = (name, ...values) => fc.tuple(fc.constant(name), ...values);
const daily = step(
  'daily',
  one(...DATED),
  one(0, 0, 0, 1, 1, 2, 3, 4),
  one(0, 1, 2, 9),
  one(false, false, true),
);
const practise = step('practise', one(...TALLIED), one(false, false, true));
const bring = step('bring', one('Wordle', 'Reactle'), one(...LANGUAGES), fc.nat(4), fc.nat(40));
const anyStep = fc.oneof(
  { weight: 5, arbitrary: daily },
  { weight: 4, arbitrary: step('wait', one(5, 24, 24, 24, 48, 72, 800)) },
  { weight: 3, arbitrary: practise },
  { weight: 2, arbitrary: step('ahead', one(2, 4, 8), fc.oneof(daily, practise, bring)) },
  step('week', one(...DATED)),
  step('arrive', one(...DATED), one(1, 2, 5, 50)),
  bring,
  step('correct', one('Wordle', 'Mine', undefined), one(...LANGUAGES)),
  step('restart'),
  step('undo'),
  step('removeAhead'),
);

afterEach(() => vi.useRealTimers());

test('through any days, modes, languages, records, restarts and removals, every track equals a plain recount', async () => {
  const withStreaks = new Set();
  const withMissedDays = new Set();
  const scripts = fc.array(fc.noBias(anyStep), { minLength: 10, maxLength: 45, size: 'max' });
  const property = fc.asyncProperty(one('2026-11-27', '2026-12-20'), scripts, async (start, script) => {
    await browser.storage.local.clear();
    vi.useFakeTimers({ now: new Date(`${start}T09:00:00Z`), toFake: ['Date'] });
    const player = new Player();
    for (const [name, ...values] of script) {
      await player[name](...values);
      pass(60_000);
      const summary = await readSummary();
      for (const key of [...DATED, ...TALLIED]) {
        const track = trackFromKey(key);
        const figures = figuresOf(summary, track, modeOf(track), new Date());
        expect(figures, key).toMatchObject(player.recount(key));
        if (figures.currentStreak > 1) withStreaks.add(key);
        if (figures.missedDays.length > 0) withMissedDays.add(key);
      }
    }
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 80) });
  expect(withStreaks).toEqual(new Set([...DATED, ...TALLIED]));
  expect(withMissedDays).toEqual(new Set(DATED));
}, 600_000);
