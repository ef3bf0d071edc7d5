import { lastBelievableDay } from '@/lib/stats/ahead';
import { isOver, withGuess } from '@/lib/game/game';
import { freeStart, removalOf } from '@/lib/game/removal';
import { withRestart } from '@/lib/stats/restart';
import { emptyTally, withResult } from '@/lib/game/tally';
import { modeOf } from '@/lib/modes';
import { recordOf } from '../../import/samples';
import { CURRENT, FIRST_RELEASE, heldBy, restartsOf } from './builds';

const WORDS = ['plate', 'crane', 'moist', 'bulky'];
const DAY_SECONDS = 86_400;

/** A move that the first release does not have. */
const sinceRelease = (move) => (world, browser, pick) =>
  browser.build !== FIRST_RELEASE && move(world, browser, pick);

function playDaily(world, browser, puzzle, words) {
  const now = world.momentIn(browser);
  const dealt = { ...puzzle, length: 5, date: now.slice(0, 10), guesses: [], difficulty: 'normal' };
  const [part, key] = browser.build.placeOf(dealt);
  let game = browser.local[part].get(key) ?? {
    ...dealt,
    startedAt: freeStart(now, browser.local.removals?.get(key)),
  };
  for (const word of words) if (!isOver(game)) game = withGuess(game, word, now, modeOf(game));
  browser.local[part].set(key, game);
  world.played.add(key);
}

const guess = (world, browser, pick) =>
  playDaily(world, browser, { kind: 'daily', language: 'en', answer: 'plate' }, [WORDS[pick % 4]]);

/** Plays one of the dailies that came after the first release, to the end or not. */
function guessElsewhere(world, browser, pick) {
  const puzzle = [
    { kind: 'boards-2', language: 'en', answer: 'plate crane' },
    { kind: 'daily', language: 'de', answer: 'plate' },
  ][pick % 2];
  playDaily(world, browser, puzzle, WORDS.slice((pick >> 1) % 4));
}

function raiseTally(world, browser, track, rows, result) {
  const now = world.momentIn(browser);
  const empty = emptyTally(browser.id, { ...track, length: 5 }, rows, now);
  const [part, key] = browser.build.placeOf(empty);
  const tally = browser.local[part].get(key) ?? empty;
  const raised = browser.build.raise(browser, tally, withResult(tally, result, false, now));
  // Through JSON, as storage does it.
  browser.local[part].set(key, JSON.parse(JSON.stringify(raised)));
}

function evade(world, browser, pick) {
  raiseTally(world, browser, { kind: 'evasive', language: 'ru' }, 20, {
    won: true,
    guessCount: 1 + (pick % 20),
  });
  world.evasiveGames += 1;
}

function practise(world, browser, pick) {
  raiseTally(world, browser, { kind: 'practice', language: 'en' }, 6, {
    won: pick % 7 > 0,
    guessCount: pick % 7 || 6,
  });
  world.practiceGames += 1;
}

const choose = (world, browser, pick) =>
  browser.build.choose(browser, { theme: ['dark', 'light', 'classic'][pick % 3] }, world.timeIn(browser));

function removeAhead(world, browser) {
  const lastDay = lastBelievableDay(world.momentIn(browser).slice(0, 10));
  const removals = [...heldBy(browser).dailies.values()]
    .filter(({ date, kind }) => date > lastDay && (kind === 'daily' || browser.build === CURRENT))
    .map(removalOf);
  browser.build.store(browser, browser.build.empty({ removals }));
  world.removals.push(...removals);
}

function restart(world, browser) {
  const { dailies, tallies } = heldBy(browser);
  const played = { dailies: dailies.values(), tallies: tallies.values(), records: [] };
  const restarts = withRestart(restartsOf(browser), played, world.momentIn(browser));
  browser.build.choose(browser, { restarts }, world.timeIn(browser));
}

const undoRestart = (world, browser) =>
  browser.build.choose(browser, { restarts: restartsOf(browser).slice(0, -1) }, world.timeIn(browser));

function changeRecord(world, browser, pick) {
  const value = pick % 3 === 0 ? null : recordOf({ losses: pick % 50, runs: [120, 1, pick % 9] });
  browser.build.choose(browser, { 'record:en:wordle': value }, world.timeIn(browser));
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
  [1, practise],
  [1, whileAhead(practise)],
  [1, choose],
  [1, whileAhead(choose)],
  [2, sinceRelease(removeAhead)],
  [1, sinceRelease(restart)],
  [1, sinceRelease(undoRestart)],
  [1, sinceRelease(changeRecord)],
  [2, sinceRelease(guessElsewhere)],
  [2, sinceRelease(whileAhead(guessElsewhere))],
  [1, sinceRelease(evade)],
];
