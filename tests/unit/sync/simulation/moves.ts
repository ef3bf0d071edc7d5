import { lastBelievableDay } from '@/lib/stats/ahead';
import { isOver, withGuess } from '@/lib/game/game';
import { freeStart, removalOf } from '@/lib/game/removal';
import { withRestart } from '@/lib/stats/restart';
import { CLASSIC } from '@/lib/game/rules';
import { emptyTally, withResult } from '@/lib/game/tally';
import { BOARDS_RULES } from '@/lib/game/variants';
import { snapshotOf } from '@/lib/sync/snapshot';
import { recordOf } from '../../import/samples';
import { CURRENT, restartsOf, store } from './builds';

const WORDS = ['plate', 'crane', 'moist', 'bulky'];
const DAY_SECONDS = 86_400;

/** A move that a released build does not have. */
const sinceRelease = (move) => (world, browser, pick) =>
  browser.build === CURRENT && move(world, browser, pick);

function guess(world, browser, pick) {
  const now = world.momentIn(browser);
  const date = now.slice(0, 10);
  const key = `daily:en:${date}`;
  const game = browser.local.dailies.get(key) ?? {
    ...{ kind: 'daily', language: 'en', length: 5, date, answer: 'plate', guesses: [], difficulty: 'normal' },
    startedAt: freeStart(now, browser.local.removals?.get(key)),
  };
  if (!isOver(game)) browser.local.dailies.set(key, withGuess(game, WORDS[pick % 4], now, CLASSIC));
  world.played.add(date);
}

/** Plays one of the dailies that came after the release, to the end or not. */
function guessElsewhere(world, browser, pick) {
  const now = world.momentIn(browser);
  const [part, rules, puzzle] = [
    ['boards', BOARDS_RULES['boards-2'], { kind: 'boards-2', language: 'en', answer: 'plate crane' }],
    ['dailies', CLASSIC, { kind: 'daily', language: 'de', answer: 'plate' }],
  ][pick % 2];
  const date = now.slice(0, 10);
  const key = `${puzzle.kind}:${puzzle.language}:${date}`;
  let game = browser.local[part].get(key) ?? {
    ...puzzle,
    length: 5,
    date,
    guesses: [],
    difficulty: 'normal',
  };
  for (const word of WORDS.slice((pick >> 1) % 4))
    if (!isOver(game)) game = withGuess(game, word, now, rules);
  browser.local[part].set(key, game);
  world.playedElsewhere.add(key);
}

function evade(world, browser, pick) {
  const now = world.momentIn(browser);
  const tally = browser.local.variantTallies.get(browser.id) ?? {
    ...emptyTally(browser.id, 'ru', 5, now, 20),
    kind: 'evasive',
  };
  browser.local.variantTallies.set(
    browser.id,
    withResult(tally, { won: true, guessCount: 1 + (pick % 20) }, false, now),
  );
  world.evasiveGames += 1;
}

function practise(world, browser, pick) {
  const now = world.momentIn(browser);
  const tally = browser.local.tallies.get(browser.id) ?? emptyTally(browser.id, 'en', 5, now);
  const raised = withResult(tally, { won: pick % 7 > 0, guessCount: pick % 7 || 6 }, false, now);
  // Through JSON, as storage does it.
  browser.local.tallies.set(
    browser.id,
    JSON.parse(JSON.stringify(browser.build.raise(browser, tally, raised))),
  );
  world.practiceGames += 1;
}

const choose = (world, browser, pick) =>
  browser.build.choose(browser, { theme: ['dark', 'light', 'classic'][pick % 3] }, world.timeIn(browser));

function removeAhead(world, browser) {
  const lastDay = lastBelievableDay(world.momentIn(browser).slice(0, 10));
  const removals = [...browser.local.dailies.values()]
    .filter(({ date, language }) => language === 'en' && date > lastDay)
    .map(removalOf);
  store(browser, snapshotOf({ removals }));
  world.removals.push(...removals);
}

function restart(world, browser) {
  const played = { dailies: browser.local.dailies.values(), tallies: browser.local.tallies.values() };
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
  [1, sinceRelease(evade)],
];
