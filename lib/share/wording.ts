import type { Difficulty } from '../game/difficulty';
import { resultOf, type Game } from '../game/game';
import type { Mark } from '../game/score';
import { marksOf } from '../game/share';
import { modeOf } from '../modes';
import { text } from '../text/catalogue';
import { listOf, ordinal, scoreText } from '../text/phrases';

const DIFFICULTY_MARKS: Record<Difficulty, string> = { normal: '', hard: '*', ultra: '**' };

function withAside(line: string, game: Game): string {
  const aside = modeOf(game).sharedAside?.(game);
  return aside ? text.share.withAside({ text: line, aside }) : line;
}

const nameOf = (game: Game): string => modeOf(game).sharedName(game, text.common.name);

export function headingOf(game: Game): string {
  const mode = modeOf(game);
  // With no limit to the guesses, the name tells the score.
  if (mode.rows === Infinity) return nameOf(game);
  const score = scoreText(resultOf(game)?.won === true, game.guesses.length, mode.rows);
  const name = nameOf(game);
  return withAside(text.share.heading({ name, score: score + DIFFICULTY_MARKS[game.difficulty] }), game);
}

function rowInWords(marks: Mark[], index: number): string {
  const parts = (['correct', 'present'] as const).flatMap((wanted) => {
    const found = marks.flatMap((mark, position) => (mark === wanted ? [ordinal(position)] : []));
    const mark = text.board.marks[wanted];
    if (found.length === marks.length) return [text.share.allPlaces({ mark })];
    return found.length > 0 ? [text.share.places({ places: listOf(found), mark })] : [];
  });
  return text.share.row({ row: index + 1, marks: parts.join('; ') || text.share.noLetter });
}

export function resultInWords(game: Game): string {
  const mode = modeOf(game);
  const outcome = text.share.outcome({
    name: nameOf(game),
    won: resultOf(game)?.won === true,
    guesses: game.guesses.length,
    rows: mode.rows,
    difficulty: game.difficulty,
  });
  return [text.share.sentence({ text: withAside(outcome, game) }), ...marksOf(game).map(rowInWords)].join(
    '\n',
  );
}
