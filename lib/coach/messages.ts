import type { Language } from '../game/language';
import type { Hint, HintKind, Marks, Options, PlayedGame, Rating, Review } from './types';

/** Within public/. */
export const openersPath = (language: Language): string => `coach/${language}/openers.json`;

export const LIST_NAMES = ['answers', 'familiar', 'lookalikes', 'sensitive'] as const;

/** The shipped files as text, which crosses to a worker faster than thousands of strings. */
export type ListFiles = Record<(typeof LIST_NAMES)[number], string>;
export type CoachFiles = ListFiles & { openers: string };

export type CoachTask = { position: PlayedGame } & (
  | { task: 'review' | HintKind }
  | { task: 'options'; row: number }
  | { task: 'rating'; row: number; word: string }
  /** For `position` and then each of `later`, which share its language and length. */
  | { task: 'marks'; later: PlayedGame[] }
);

export type CoachRequest = CoachTask & { files: CoachFiles };

export interface CoachReply {
  review?: Review;
  hint?: Hint;
  options?: Options;
  rating?: Rating;
  marks?: Marks;
  error?: string;
}
