import { isOver, withGuess } from '@/lib/game/game';
import { unusedStartTime, removalOf } from '@/lib/game/removal';
import { emptyTally, withResult } from '@/lib/game/tally';
import { withGameCode } from '@/lib/game/tally-copies';
import { modeOf } from '@/lib/modes';
import { latestPlausibleDay } from '@/lib/stats/ahead';
import { activeEntries, withRestartsNoted, withRestartsUndone } from '@/lib/stats/restart';
import { dailyItem, tallyItem } from '@/lib/storage/history/items';
import { stampedValue } from '@/lib/storage/settings';
import { snapshotOf } from '@/lib/sync/merge/snapshot';
import { restartOver } from '../../figures';
import { recordOf } from '../../import/samples';
import { plain } from '../builders';
import { store } from './browser';

const WORDS = ['plate', 'crane', 'moist', 'bulky'];
const DAY_SECONDS = 86_400;

export const restartsOf = (browser) => [...browser.local.restarts.values()];

function playDaily(world, browser, puzzle, words) {
  const now = world.momentIn(browser);
  const dealt = { ...puzzle, length: 5, date: now.slice(0, 10), guesses: [], difficulty: 'normal' };
  const { key } = dailyItem(dealt);
  let game = browser.local.dailies.get(key) ?? {
    ...dealt,
    startedAt: unusedStartTime(now, browser.local.removals.get(key)),
  };
  for (const word of words) if (!isOver(game)) game = withGuess(game, word, now, modeOf(game));
  browser.local.dailies.set(key, game);
  world.played.add(key);
}

const guess = (world, browser, pick) =>
  playDaily(world, browser, { kind: 'daily', language: 'en', answer: 'plate' }, [WORDS[pick % 4]]);

/** Plays a daily of another mode or language, to the end or not. */
function guessElsewhere(world, browser, pick) {
  const puzzle = [
    { kind: 'boards-2', language: 'en', answer: 'plate crane' },
    { kind: 'daily', language: 'de', answer: 'plate' },
  ][pick % 2];
  playDaily(world, browser, puzzle, WORDS.slice((pick >> 1) % 4));
}

function addToTally(world, browser, track, rows, result) {
  const now = world.momentIn(browser);
  const own = browser.local.tallies.get(browser.tallyKeys[track.kind]);
  const before = own && !own.isClosed ? own : emptyTally(world.newId(), { ...track, length: 5 }, rows, now);
  const after = withGameCode(withResult(before, result, false, now), false, world.newId().slice(-2));
  browser.tallyKeys[track.kind] = tallyItem(after).key;
  browser.local.tallies.set(
    tallyItem(after).key,
    plain(withRestartsNoted(before, after, restartsOf(browser))),
  );
}

function evade(world, browser, pick) {
  addToTally(world, browser, { kind: 'evasive', language: 'ru' }, 20, {
    won: true,
    guessCount: 1 + (pick % 20),
  });
  world.evasiveGames += 1;
}

function practise(world, browser, pick) {
  const result = { won: pick % 7 > 0, guessCount: pick % 7 || 6 };
  addToTally(world, browser, { kind: 'practice', language: 'en' }, 6, result);
  world.practiceGames += 1;
}

/** The browser takes over another's tallies, as a copy of that profile has them. It has passed on its own games first. */
function copyProfile(world, browser, pick) {
  const original = world.browsers[pick % world.browsers.length];
  if (original === browser) return;
  world.meet(original, browser);
  browser.local = structuredClone(original.local);
  browser.tallyKeys = { ...original.tallyKeys };
}

function choose(world, browser, pick) {
  const { settings } = browser.local;
  const theme = ['dark', 'light', 'classic'][pick % 3];
  settings.set('theme', plain(stampedValue(theme, settings.get('theme'), world.timeIn(browser))));
}

function removeAhead(world, browser) {
  const lastDay = latestPlausibleDay(world.momentIn(browser).slice(0, 10));
  const removals = [...browser.local.dailies.values()].filter(({ date }) => date > lastDay).map(removalOf);
  store(browser, snapshotOf({ removals }));
  world.removals.push(...removals);
}

function restart(world, browser) {
  const restarts = restartOver(restartsOf(browser), browser.local, world.timeIn(browser), world.newId());
  store(browser, snapshotOf({ restarts }));
}

function undoRestart(world, browser) {
  const ids = activeEntries(restartsOf(browser))
    .slice(-1)
    .map(({ id }) => id);
  store(
    browser,
    snapshotOf({ restarts: withRestartsUndone(restartsOf(browser), ids, world.timeIn(browser)) }),
  );
}

function changeRecord(world, browser, pick) {
  const value = pick % 3 === 0 ? null : recordOf({ losses: pick % 50, runs: [120, 1, pick % 9] });
  const field = stampedValue(value, browser.local.records.get('record:en:wordle'), world.timeIn(browser));
  browser.local.records.set(
    'record:en:wordle',
    plain({ ...field, kind: 'daily', language: 'en', id: 'wordle' }),
  );
}

/** Plays a move with the clock days ahead, near enough for the world to reach that date. */
const whileAhead = (move) => (world, browser, pick) => {
  const error = (4 + (pick % 2)) * DAY_SECONDS;
  browser.skew += error;
  move(world, browser, pick >> 1);
  browser.skew -= error;
};

/** What a player can do, each with how often. A new kind of data adds its moves here. */
export const MOVES = [
  [4, guess],
  [2, whileAhead(guess)],
  [3, practise],
  [1, whileAhead(practise)],
  [1, choose],
  [1, whileAhead(choose)],
  [2, removeAhead],
  [1, restart],
  [1, undoRestart],
  [1, changeRecord],
  [2, guessElsewhere],
  [2, whileAhead(guessElsewhere)],
  [1, evade],
  [1, copyProfile],
];
