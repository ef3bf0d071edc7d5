import * as v from 'valibot';
import type { Game } from '../game/game';
import { DAILY_LENGTH, type Language } from '../game/language';
import { read, update, type StorageItem } from '../storage/transaction';
import { fetchText } from '../words/lists';
import { gradeGames } from './client';
import { openersPath } from './files';
import type { OpenerTable } from './openers';
import { HABITS, type GameGrades } from './types';

/** Raise this when a change of code gives a game different marks, so that the cached ones are dropped. */
const VERSION = 2;
/** The cache is saved after this many new games, so that closing the page loses little work. */
const GAMES_PER_WRITE = 20;

const schema = v.object({
  coach: v.string(),
  games: v.record(
    v.string(),
    v.object({
      skill: v.number(),
      luck: v.number(),
      habits: v.array(v.picklist(HABITS)),
      isFlawless: v.boolean(),
    }),
  ),
});

const marksItem = (language: Language): StorageItem<v.InferOutput<typeof schema>> => ({
  key: `marks:${language}`,
  format: { version: VERSION, isDerived: true, schema },
});

/** A game's key in the cache, made of everything that its marks depend on. */
export const cacheKeyOf = ({ difficulty, answer, guesses }: Game): string =>
  [difficulty, answer, ...guesses].join(' ');

/** Identifies the coach's version by its openers, which change whenever the word lists or the solver do. */
async function coachVersionOf(language: Language): Promise<string> {
  return JSON.stringify((JSON.parse(await fetchText(openersPath(language))) as OpenerTable)[DAILY_LENGTH]);
}

/**
 * Reports the marks of these dailies to `onUpdate`, by `cacheKeyOf`: first the cached ones, and then each new one,
 * newest game first. Any other game is dropped from the cache when it is saved.
 */
export async function loadGrades(
  language: Language,
  games: readonly Game[],
  onUpdate: (marks: ReadonlyMap<string, GameGrades>) => void,
  signal: AbortSignal,
): Promise<void> {
  const [coach, cached] = await Promise.all([coachVersionOf(language), read(marksItem(language))]);
  signal.throwIfAborted();
  const marks = new Map<string, GameGrades>();
  const missing = new Map<string, Game>();
  for (const game of games.toReversed()) {
    const found = cached?.coach === coach && cached.games[cacheKeyOf(game)];
    if (found) marks.set(cacheKeyOf(game), found);
    else missing.set(cacheKeyOf(game), game);
  }
  onUpdate(marks);

  let unsaved = 0;
  async function save(): Promise<void> {
    unsaved = 0;
    // A failed write is harmless, because the marks are computed again next time.
    await update(marksItem(language), () => ({ coach, games: Object.fromEntries(marks) })).catch(
      () => undefined,
    );
  }
  function take(game: Game, found: GameGrades): void {
    onUpdate(marks.set(cacheKeyOf(game), found));
    if (++unsaved === GAMES_PER_WRITE) void save();
  }
  try {
    await gradeGames([...missing.values()], take, signal);
  } finally {
    if (unsaved > 0) await save();
  }
}
