import { fnv1a } from './hash';
import { gamesIn, type Tally } from './tally';

// A copy of a browser profile has the same tally ids as the original, and nothing in it tells that it is a copy. So
// each game leaves a random code in its tally. Two copies whose codes agree up to some game and then differ have both
// been played on, and are split into three tallies: the games that they share, and each one's own.

const REMEMBERED_GAMES = 300;
const CODE_LENGTH = 3;
/** A code begins with the letter for its game's guesses, or `a` for a loss. A capital means that it had a hint. */
const SCORES = 'abcdefghijklmnopqrstu';
/** This code stands for the last game of a tally that was begun without codes, so that its copies have one in common. */
const UNKNOWN_GAME = '---';
/** A closed tally must never be taken for the one that was played last. */
const LONG_AGO = '1970-01-01T00:00:00+00:00';

export const GAME_CODES = /^(---)?([a-uA-U][0-9a-z]{2})*$/;

const codesIn = ({ latestGames = '' }: Tally): string[] => latestGames.match(/.{3}/g) ?? [];

export function withFewerCodes(tally: Tally, games: number): Tally {
  return tally.latestGames ? { ...tally, latestGames: tally.latestGames.slice(-games * CODE_LENGTH) } : tally;
}

/** Notes the game that was just added to the tally. `random` is a text of 0-9 and a-z. */
export function withGameCode(tally: Tally, hinted: boolean, random: string): Tally {
  const score = SCORES.charAt(tally.lastWin);
  const earlier = tally.latestGames ?? (gamesIn(tally) > 1 ? UNKNOWN_GAME : '');
  const code = (hinted ? score.toUpperCase() : score) + random.slice(0, CODE_LENGTH - 1);
  return withFewerCodes({ ...tally, latestGames: earlier + code }, REMEMBERED_GAMES);
}

/** Returns how many games two copies share if they went different ways after those, and otherwise undefined. */
function partingPoint(a: Tally, b: Tally): number | undefined {
  const firstCoded = (tally: Tally): number => gamesIn(tally) - codesIn(tally).length;
  const start = Math.max(firstCoded(a), firstCoded(b));
  const ours = codesIn(a).slice(start - firstCoded(a));
  const theirs = codesIn(b).slice(start - firstCoded(b));
  let agreed = 0;
  while (agreed < ours.length && ours[agreed] === theirs[agreed]) agreed += 1;
  const shared = start + agreed;
  const goesOn = (tally: Tally): boolean => gamesIn(tally) > shared;
  const haveParted = (goesOn(a) && (goesOn(b) || b.isClosed)) || (goesOn(b) && a.isClosed);
  return agreed > 0 && haveParted ? shared : undefined;
}

/** Cuts a tally in two after this many games. Every browser that does so arrives at the same two tallies. */
function cutAfter(tally: Tally, games: number): [shared: Tally, own: Tally] {
  const { id, kind, language, length } = tally;
  const earlier = codesIn(tally);
  const later = earlier.splice(games - gamesIn(tally));
  const count = (score: number): number =>
    later.filter((code) => code.toLowerCase().startsWith(SCORES.charAt(score))).length;
  const own = {
    ...tally,
    id: (fnv1a(`${earlier.at(-1)}${later[0]}`) >>> 0).toString(36).padStart(8, '0'),
    wins: tally.wins.map((_, row) => count(row + 1)),
    losses: count(0),
    hinted: later.filter((code) => /^[A-Z]/.test(code)).length,
    latestGames: later.join(''),
  };
  const shared = {
    ...{ id, kind, language, length, streak: 0, maxStreak: 0, lastWin: 0, lastPlayedAt: LONG_AGO },
    wins: tally.wins.map((wins, row) => Math.max(0, wins - count(row + 1))),
    losses: Math.max(0, tally.losses - own.losses),
    hinted: Math.max(0, tally.hinted - own.hinted),
    latestGames: earlier.join(''),
    isClosed: true,
  };
  return [shared, own];
}

/** Returns the tallies that replace two copies of one if both were played on, and otherwise undefined. */
export function splitCopies(a: Tally, b: Tally): Tally[] | undefined {
  const shared = partingPoint(a, b);
  if (shared === undefined) return undefined;
  return [a, b].flatMap((tally) => (gamesIn(tally) > shared ? cutAfter(tally, shared) : []));
}
