import * as v from 'valibot';
import { isDay, isMoment, type Day } from '../../game/calendar';
import { DIFFICULTIES } from '../../game/difficulty';
import { findImpossibility, type DailyGame, type Game } from '../../game/game';
import { DAILY_LENGTH, LANGUAGE_CODES, WORD_LENGTHS, type Language } from '../../game/language';
import { CLASSIC, type Rules } from '../../game/rules';
import type { Tally } from '../../game/tally';
import { dailyKey, TALLY_PREFIX } from './keys';
import type { Format, Slot } from '../transaction';

export const daySchema = v.pipe(v.string(), v.check(isDay));
const momentSchema = v.pipe(v.string(), v.check(isMoment));
export const countSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const idSchema = v.pipe(v.string(), v.regex(/^[0-9a-z]{8}$/));
export const languageSchema = v.picklist(LANGUAGE_CODES);
export const lengthSchema = v.picklist(WORD_LENGTHS);

/** The fields of every mode's games. */
export const gameFields = {
  language: languageSchema,
  length: lengthSchema,
  answer: v.string(),
  guesses: v.array(v.string()),
  difficulty: v.picklist(DIFFICULTIES),
  startedAt: v.optional(momentSchema),
  endedAt: v.optional(momentSchema),
};

export const datedFields = {
  ...gameFields,
  length: v.literal(DAILY_LENGTH),
  date: daySchema,
  startedAt: momentSchema,
  result: v.optional(v.looseObject({ won: v.boolean(), guessCount: countSchema })),
};

/** The shape alone: `findImpossibility` says whether such a game could have been played. */
export const dailyShape = v.looseObject({ ...datedFields, kind: v.literal('daily') });

export function gameFormat<G extends Game>(shape: v.GenericSchema<unknown, G>, rules: Rules): Format<G> {
  return {
    version: 1,
    schema: v.pipe(
      shape,
      v.check((game) => !findImpossibility(game, rules)),
    ),
  };
}

export const dailyFormat = gameFormat<DailyGame>(dailyShape, CLASSIC);

export function dailySlot(daily: { language: Language; date: Day }): Slot<DailyGame> {
  return { key: dailyKey(daily), format: dailyFormat };
}

export const tallyFields = {
  id: idSchema,
  language: languageSchema,
  length: lengthSchema,
  wins: v.pipe(v.array(countSchema), v.length(CLASSIC.rows)),
  losses: countSchema,
  hinted: countSchema,
  streak: countSchema,
  maxStreak: countSchema,
  lastWin: v.pipe(countSchema, v.maxValue(CLASSIC.rows)),
  lastPlayedAt: momentSchema,
  sinceRestarts: v.optional(
    v.array(v.looseObject({ at: v.number(), before: v.array(countSchema), maxStreak: countSchema })),
  ),
};

export const tallyFormat: Format<Tally> = { version: 1, schema: v.looseObject(tallyFields) };

export function tallySlot(id: string): Slot<Tally> {
  return { key: TALLY_PREFIX + id, format: tallyFormat };
}
