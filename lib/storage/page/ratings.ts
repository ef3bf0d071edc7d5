import * as v from 'valibot';
import { update, type StorageItem } from '../transaction';

/** This leaves room for today's daily in every language, and for a few days that were caught up after it. */
const MOST_STORED = 16;

const ratingSchema = v.object({
  /** Identifies the game by everything that the rating depends on. */
  game: v.string(),
  skill: v.number(),
  /** The guesses that the coach needed for the same word, or 0 if it lost. It does not play a sensitive word. */
  coachScore: v.optional(v.number()),
  isFlawless: v.boolean(),
});

/** What the result card tells of the coach's review. */
export type GameRating = v.InferOutput<typeof ratingSchema>;

/** The ratings of the latest dailies. They are stored so that a page can show one without starting the coach. */
export const ratingsItem: StorageItem<{ ratings: GameRating[] }> = {
  // The first version held only whether a game was flawless, and stored keys keep their names.
  key: 'flawless',
  format: { version: 2, isDerived: true, schema: v.object({ ratings: v.array(ratingSchema) }) },
};

export async function saveRating(rating: GameRating): Promise<void> {
  await update(ratingsItem, (stored) => {
    const others = stored?.ratings.filter(({ game }) => game !== rating.game) ?? [];
    return { ratings: [...others, rating].slice(-MOST_STORED) };
  });
}
