import * as v from 'valibot';
import { DIFFICULTIES } from '../../game/difficulty';
import { findRuleViolation, type DatedGame, type Game } from '../../game/game';
import { DAILY_LENGTH } from '../../game/language';
import { orderedStarts, type Removal } from '../../game/removal';
import { distributionLength, isClassic } from '../../game/rules';
import type { Tally } from '../../game/tally';
import { GAME_CODES } from '../../game/tally-copies';
import { countsInOf, isModeName, modeOf } from '../../modes';
import { countSchema, daySchema, idSchema, languageSchema, lengthSchema, momentSchema } from '../schemas';
import type { Format } from '../transaction';

const datedKind = v.custom<string>((kind) => countsInOf(kind) === 'dailies');

const gameFields = {
  language: languageSchema,
  length: lengthSchema,
  answer: v.string(),
  guesses: v.array(v.string()),
  difficulty: v.picklist(DIFFICULTIES),
  startedAt: v.optional(momentSchema),
  endedAt: v.optional(momentSchema),
};

/** This checks only the fields' types. `findRuleViolation` says whether such a game could have been played. */
export const dailyShape: v.GenericSchema<unknown, DatedGame> = v.pipe(
  v.looseObject({
    ...gameFields,
    kind: datedKind,
    length: v.literal(DAILY_LENGTH),
    date: daySchema,
    startedAt: momentSchema,
    result: v.optional(v.looseObject({ won: v.boolean(), guessCount: countSchema })),
  }),
  v.forward(
    v.check((game) => game.difficulty === 'normal' || isClassic(modeOf(game))),
    ['difficulty'],
  ),
);

const undatedShape = v.looseObject({
  ...gameFields,
  kind: v.custom<string>((kind) => isModeName(kind) && countsInOf(kind) !== 'dailies'),
  id: v.string(),
  hinted: v.optional(v.boolean()),
  gaveUp: v.optional(v.boolean()),
  isUnlisted: v.optional(v.boolean()),
});

function possibleGames<G extends Game>(shape: v.GenericSchema<unknown, G>): Format<G> {
  const isPossible = (game: G): boolean => !findRuleViolation(game, modeOf(game));
  return { version: 1, schema: v.pipe(shape, v.check(isPossible)) };
}

export const dailyFormat = possibleGames(dailyShape);
export const undatedFormat = possibleGames<Game>(undatedShape);

export const tallyFormat: Format<Tally> = {
  version: 2,
  schema: v.pipe(
    v.looseObject({
      id: idSchema,
      kind: v.custom<string>((kind) => countsInOf(kind) === 'tallies'),
      language: languageSchema,
      length: lengthSchema,
      wins: v.array(countSchema),
      losses: countSchema,
      hinted: countSchema,
      streak: countSchema,
      maxStreak: countSchema,
      lastWin: countSchema,
      lastPlayedAt: momentSchema,
      sinceRestarts: v.optional(v.array(v.looseObject({ at: countSchema, maxStreak: countSchema }))),
      latestGames: v.optional(v.pipe(v.string(), v.regex(GAME_CODES))),
      isClosed: v.optional(v.boolean()),
    }),
    v.forward(
      v.check((tally) => tally.wins.length === distributionLength(modeOf(tally))),
      ['wins'],
    ),
    v.forward(
      v.check(({ lastWin, wins }) => lastWin <= wins.length),
      ['lastWin'],
    ),
  ),
};

export const startsSchema = v.pipe(
  v.array(v.pipe(v.number(), v.safeInteger())),
  v.minLength(1),
  v.transform(orderedStarts),
);

export const removalFormat: Format<Removal> = {
  version: 2,
  schema: v.looseObject({
    kind: datedKind,
    language: languageSchema,
    date: daySchema,
    starts: startsSchema,
  }),
};

/** What this browser remembers about a track with no dates, besides its tally. It is never synced or backed up. */
export interface TrackLog {
  /** The id of the tally to which this browser adds its games. */
  tallyId?: string;
  /** The words dealt since the list was last used up. */
  used?: string[];
  /** The latest games, oldest first. */
  recent?: Game[];
}

export const trackLogFormat: Format<TrackLog> = {
  version: 1,
  schema: v.looseObject({
    tallyId: v.optional(v.string()),
    used: v.optional(v.array(v.string())),
    recent: v.optional(v.array(undatedShape)),
  }),
};
