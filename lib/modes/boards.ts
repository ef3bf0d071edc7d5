import { boardsWords } from '../game/boards-schedule';
import type { Day } from '../game/calendar';
import { DAILY_LENGTH } from '../game/language';
import type { Puzzle } from '../game/track';
import { dealPracticeWord, FIRST_DAY, puzzleNumber } from '../game/schedule';
import { BOARDS_KINDS, BOARDS_RULES, type BoardsDaily, type BoardsKind } from '../game/variants';
import type { Transaction } from '../storage/transaction';
import { boardsSlot } from '../storage/variants';
import { boardsGrid, boardsSummary, guessOnBoards } from '../text/boards';
import { text } from '../text/catalogue';
import { loadAnswers, loadSchedule } from '../words/lists';
import { datedNotes } from './daily';
import { endlessVariant, logSlot } from './endless-variant';
import type { Mode, Variant } from './mode';

function variantOf(kind: BoardsKind, tag: Variant['tag']): Variant {
  const rules = BOARDS_RULES[kind];
  return {
    table: 'boards',
    endless: `${kind}-practice`,
    tag,
    announce: (game) => guessOnBoards(game, rules),
    clues: (game) => boardsSummary(game, rules),
    sharedGrid: boardsGrid,
  };
}

function dailyOf(kind: BoardsKind): Mode<Puzzle & { kind: BoardsKind; date: Day }, BoardsDaily> {
  const count = BOARDS_RULES[kind].boards;
  return {
    ...BOARDS_RULES[kind],
    puzzle: ({ language, date }) => ({ kind, language, length: DAILY_LENGTH, date }),
    slot: boardsSlot,
    async deal(_, puzzle, now) {
      const answer = boardsWords(kind, puzzle.date, await loadSchedule(puzzle.language)).join(' ');
      return { ...puzzle, answer, guesses: [], difficulty: 'normal', startedAt: now };
    },
    dealsFrom: ['daily'],
    variant: variantOf(kind, ({ date = '' }) =>
      date < FIRST_DAY ? '' : text.boards.number({ number: puzzleNumber(date) }),
    ),

    name: () => text.boards.name({ count }),
    sharedName: ({ date }, name) => text.boards.shared({ name, count, number: puzzleNumber(date) }),
    ...datedNotes,
  };
}

/** Takes the next unused words. */
async function pickAnswers(storage: Transaction, puzzle: Puzzle, count: number): Promise<string> {
  const log = await storage.get(logSlot(puzzle));
  const answers = await loadAnswers(puzzle.language, puzzle.length);
  const picked = new Set<string>();
  let used = log?.used ?? [];
  // A word can come up twice where the list runs out and begins again.
  while (picked.size < count) {
    const deal = dealPracticeWord(answers, used, Math.random());
    used = deal.used;
    picked.add(deal.answer);
  }
  storage.set(logSlot(puzzle), { ...log, used });
  return [...picked].join(' ');
}

function practiceOf(kind: BoardsKind): Mode {
  const count = BOARDS_RULES[kind].boards;
  return {
    ...endlessVariant(`${kind}-practice`, BOARDS_RULES[kind], (storage, puzzle) =>
      pickAnswers(storage, puzzle, count),
    ),
    variant: variantOf(kind, () => text.modes.practice.name),
    name: () => text.boards.name({ count }),
    sharedName: (_, name) => text.boards.sharedPractice({ name, count }),
  };
}

export const modes: Record<string, Mode> = Object.fromEntries(
  BOARDS_KINDS.flatMap((kind) => [
    [kind, dailyOf(kind)],
    [`${kind}-practice`, practiceOf(kind)],
  ]),
);
