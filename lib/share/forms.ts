import { readPalette } from '../appearance/palette';
import type { Game } from '../game/game';
import { emojiGrid } from './marks';
import { modeOf } from '../modes';
import { squaresFor } from './squares';
import { headingOf } from './wording';

/** In the colours of the page's theme. */
export function resultAsSquares(game: Game): string {
  const gridOf = modeOf(game).sharedGrid ?? emojiGrid;
  return `${headingOf(game)}\n\n${gridOf(game, squaresFor(readPalette(['correct', 'present', 'absent'])))}`;
}

/** A line for each game: its own heading, so that whatever reads the one reads the other. */
export const dayAsText = (games: Game[]): string => games.map(headingOf).join('\n');
