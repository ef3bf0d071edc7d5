import { multiBoardAnswersOn } from '../game/boards-schedule';
import { BOARDS_KINDS, BOARDS_RULES, type BoardsKind } from '../game/rules';
import { FIRST_DAY, puzzleNumber } from '../game/schedule';
import { boardsGrid, boardsSummary, guessOnBoards } from '../text/boards';
import { text } from '../text/catalogue';
import type { Mode } from './mode';

/** Builds the daily mode and the practice mode for one number of boards. */
function modesOf(kind: BoardsKind): Record<string, Mode> {
  const rules = BOARDS_RULES[kind];
  const count = rules.boards;
  const name = (): string => text.boards.name({ count });
  const shared = {
    ...rules,
    layout: 'boards',
    name,
    announce: (game) => guessOnBoards(game, rules),
    clues: (game) => boardsSummary(game, rules),
    sharedGrid: boardsGrid,
  } satisfies Partial<Mode>;
  const practice = `${kind}-practice`;
  return {
    [kind]: {
      ...shared,
      countsIn: 'dailies',
      answerOn: (day, schedule) => multiBoardAnswersOn(kind, day, schedule).join(' '),
      practice,
      tag: ({ date = '' }) => (date < FIRST_DAY ? '' : text.boards.number({ number: puzzleNumber(date) })),
      title: () => text.boards.statsTitle({ name: name(), mode: text.modes.daily.name }),
      sharedName: ({ date = '' }, name) => text.boards.shared({ name, count, number: puzzleNumber(date) }),
    },
    [practice]: {
      ...shared,
      countsIn: 'tallies',
      title: () => text.boards.statsTitle({ name: name(), mode: text.modes.practice.name }),
      sharedName: (_, name) => text.boards.sharedPractice({ name, count }),
    },
  };
}

export const boardsModes: Record<string, Mode> = Object.assign({}, ...BOARDS_KINDS.map(modesOf));
