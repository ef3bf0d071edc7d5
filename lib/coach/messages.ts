import type { Language } from '../game/language';
import type { Hint, HintKind, HintPosition, Review } from './types';

/** Within public/. */
export const openersPath = (language: Language): string => `coach/${language}/openers.json`;

/** The shipped files as text, which crosses to a worker faster than thousands of strings. */
export interface CoachFiles {
  answers: string;
  guesses: string;
  sensitive: string;
  openers: string;
}

export interface CoachRequest {
  task: 'review' | HintKind;
  position: HintPosition;
  files: CoachFiles;
}

export type CoachReply = { review: Review } | { hint: Hint } | { error: string };
