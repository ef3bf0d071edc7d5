import { resultOf, type Game } from '../game/game';
import type { Mark } from '../game/score';
import { tileMarksOf } from './marks';
import { modeOf } from '../modes';
import { text } from '../text/catalogue';
import { listOf, ordinal } from '../text/phrases';
import { withSiteAddress } from './site';
import { sharedNameOf, withLateOrHintedNote } from './wording';

function rowInWords(marks: Mark[], index: number): string {
  const parts = (['correct', 'present'] as const).flatMap((wanted) => {
    const found = marks.flatMap((mark, position) => (mark === wanted ? [ordinal(position)] : []));
    const mark = text.board.marks[wanted];
    if (found.length === marks.length) return [text.share.allPlaces({ mark })];
    return found.length > 0 ? [text.share.places({ places: listOf(found), mark })] : [];
  });
  return text.share.row({ row: index + 1, marks: parts.join('; ') || text.share.noLetter });
}

/** A result to share as sentences, for a recipient whose screen reader would struggle with emoji squares. */
export function resultInWords(game: Game): string {
  const mode = modeOf(game);
  const outcome = text.share.outcome({
    name: sharedNameOf(game),
    won: resultOf(game)?.won === true,
    guesses: game.guesses.length,
    rows: mode.rows,
    difficulty: game.difficulty,
  });
  const lines = [
    text.share.sentence({ text: withLateOrHintedNote(outcome, game) }),
    ...tileMarksOf(game).map(rowInWords),
  ];
  return withSiteAddress(lines.join('\n'));
}
