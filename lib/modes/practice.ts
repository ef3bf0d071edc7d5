import * as v from 'valibot';
import { resultOf, type Game } from '../game/game';
import { DAILY_LENGTH, isWordLength } from '../game/language';
import type { Puzzle } from '../game/track';
import { CLASSIC } from '../game/rules';
import { dealPracticeWord } from '../game/schedule';
import { emptyTally } from '../game/tally';
import { gameFields, gameFormat, tallySlot } from '../storage/history/games';
import { randomId } from '../storage/random-id';
import type { Format, Slot, Transaction } from '../storage/transaction';
import { text } from '../text/catalogue';
import { loadAnswers } from '../words/lists';
import type { Mode } from './mode';
import { raiseTally } from './tallies';

const shape = v.looseObject({
  ...gameFields,
  kind: v.literal('practice'),
  id: v.string(),
  hinted: v.optional(v.boolean()),
  gaveUp: v.optional(v.boolean()),
});
const format = gameFormat<Game>(shape, CLASSIC);

/** What this browser keeps about practice at one word length. It never travels. */
interface PracticeLog {
  /** The tally that this browser raises. */
  tallyId?: string;
  used: string[];
  /** Oldest first. */
  recent: Game[];
}

const KEPT_GAMES = 100;
const EMPTY_LOG: PracticeLog = { used: [], recent: [] };

const logFormat: Format<PracticeLog> = {
  version: 1,
  schema: v.looseObject({
    tallyId: v.optional(v.string()),
    used: v.array(v.string()),
    recent: v.array(shape),
  }),
};

export function practiceLogSlot({ language, length }: Puzzle): Slot<PracticeLog> {
  return { key: `practice-log:${language}:${length}`, format: logFormat };
}

/** Takes the next unused word. */
async function deal(storage: Transaction, puzzle: Puzzle): Promise<Game> {
  const slot = practiceLogSlot(puzzle);
  const log = (await storage.get(slot)) ?? EMPTY_LOG;
  const answers = await loadAnswers(puzzle.language, puzzle.length);
  const { answer, used } = dealPracticeWord(answers, log.used, Math.random());
  storage.set(slot, { ...log, used });
  return { ...puzzle, id: randomId(), answer, guesses: [], difficulty: 'normal' };
}

async function count(storage: Transaction, game: Game): Promise<void> {
  const [result, { language, length, hinted, endedAt }] = [resultOf(game), game];
  if (!result || !endedAt) return;
  const slot = practiceLogSlot(game);
  const log = (await storage.get(slot)) ?? EMPTY_LOG;
  const tallyId = await raiseTally(
    storage,
    { id: log.tallyId, slotOf: tallySlot, begin: (id) => emptyTally(id, language, length, endedAt) },
    { result, hinted, endedAt },
  );
  storage.set(slot, { ...log, tallyId, recent: [...log.recent, game].slice(-KEPT_GAMES) });
}

const hintNote = (game: Game): string | undefined => (game.hinted ? text.modes.practice.hinted : undefined);

export const practice: Mode = {
  ...CLASSIC,
  puzzle: ({ language, practiceLength }) => ({
    kind: 'practice',
    language,
    length: isWordLength(practiceLength, language) ? practiceLength : DAILY_LENGTH,
  }),
  slot: ({ language, length }) => ({ key: `practice:${language}:${length}`, format }),
  deal,
  dealsFrom: ['answers'],
  isEndless: true,
  allowsHints: true,
  countsIn: 'tallies',
  count,

  name: () => text.modes.practice.name,
  resultNote: hintNote,
  sharedName: (_, name) => text.modes.practice.shared({ name }),
  sharedAside: hintNote,
};
