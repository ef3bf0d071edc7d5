import { omit, pick } from 'es-toolkit';
import { resultOf, type DatedGame } from '../../game/game';
import { isClassic } from '../../game/rules';
import { modeOf } from '../../modes';
import type { Fields } from './json';

/** The fields of a daily that this version knows, in the order that a backup lists them. */
export const DAILY_FIELDS = [
  'date',
  'answer',
  'guesses',
  'result',
  'difficulty',
  'startedAt',
  'endedAt',
  'kind',
  'language',
  'length',
] as const;

/** Returns the fields that a later version added to a game, if there are any. */
export function unknownFieldsOf(game: DatedGame): Fields | undefined {
  const unknown: Fields = omit(game, DAILY_FIELDS);
  if (game.result && Object.keys(game.result).length > 2) unknown.result = game.result;
  return Object.keys(unknown).length > 0 ? unknown : undefined;
}

export function withoutUnknownFields(game: DatedGame): DatedGame {
  const known = pick(game, DAILY_FIELDS);
  return game.result ? { ...known, result: pick(game.result, ['won', 'guessCount']) } : known;
}

/**
 * Replaces a finished game's guesses by its result, which is all that the statistics need. Browser sync holds games in
 * this form when its quota is full.
 */
export function thinnedToResult(game: DatedGame): DatedGame {
  const result = resultOf(game);
  // The words of several boards are left out too, since they would take more room than all the rest.
  const answer = isClassic(modeOf(game)) ? game.answer : '';
  return withoutUnknownFields(result ? { ...game, answer, guesses: [], result } : game);
}
