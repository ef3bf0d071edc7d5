import * as v from 'valibot';
import { resultOf, type Game } from '../game/game';
import { DAILY_LENGTH } from '../game/language';
import type { Puzzle } from '../game/track';
import type { Rules } from '../game/rules';
import { emptyTally } from '../game/tally';
import { TALLY_ROWS, type TallyKind } from '../game/variants';
import { gameFields, gameFormat } from '../storage/history/games';
import { randomId } from '../storage/random-id';
import type { Format, Slot, Transaction } from '../storage/transaction';
import { variantTallySlot } from '../storage/variants';
import type { Mode } from './mode';
import { raiseTally } from './tallies';

/** What this browser keeps about one mode in one language. It never travels. */
interface Log {
  /** The tally that this browser raises. */
  tallyId?: string;
  used?: string[];
}

const logFormat: Format<Log> = {
  version: 1,
  schema: v.looseObject({ tallyId: v.optional(v.string()), used: v.optional(v.array(v.string())) }),
};

export const logSlot = ({ kind, language }: Puzzle): Slot<Log> => ({
  key: `${kind}-log:${language}`,
  format: logFormat,
});

async function count(storage: Transaction, game: Game, kind: TallyKind): Promise<void> {
  const [result, { language, length, endedAt }] = [resultOf(game), game];
  if (!result || !endedAt) return;
  const rows = TALLY_ROWS[kind];
  const log = await storage.get(logSlot(game));
  const tallyId = await raiseTally(
    storage,
    {
      id: log?.tallyId,
      slotOf: variantTallySlot,
      begin: (id) => ({ ...emptyTally(id, language, length, endedAt, rows), kind }),
    },
    { result: { ...result, guessCount: Math.min(rows, result.guessCount) }, endedAt },
  );
  storage.set(logSlot(game), { ...log, tallyId });
}

/** The part of a mode that stores one game at a time, and counts each in a tally. */
export function endlessVariant(
  kind: TallyKind,
  rules: Rules,
  pickAnswer: (storage: Transaction, puzzle: Puzzle) => Promise<string>,
): Omit<Mode, 'name' | 'sharedName'> {
  const shape = v.looseObject({
    ...gameFields,
    kind: v.literal(kind),
    id: v.string(),
    gaveUp: v.optional(v.boolean()),
  });
  const format = gameFormat<Game>(shape, rules);
  return {
    ...rules,
    puzzle: ({ language }) => ({ kind, language, length: DAILY_LENGTH }),
    slot: ({ language }) => ({ key: `${kind}:${language}`, format }),
    async deal(storage, puzzle) {
      const answer = await pickAnswer(storage, puzzle);
      return { ...puzzle, id: randomId(), answer, guesses: [], difficulty: 'normal' };
    },
    dealsFrom: ['answers'],
    isEndless: true,
    count: (storage, game) => count(storage, game, kind),
  };
}
