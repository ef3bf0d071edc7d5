import { readPalette } from '../appearance/palette';
import type { Game } from '../game/game';
import { emojiGrid, marksOf } from '../game/share';
import { modeOf } from '../modes';
import { drawPicture, PICTURE_COLOURS } from './picture';
import { squaresFor } from './squares';
import { headingOf } from './wording';

// Both take their colours from the page's theme.

export function resultAsSquares(game: Game): string {
  const gridOf = modeOf(game).variant?.sharedGrid ?? emojiGrid;
  return `${headingOf(game)}\n\n${gridOf(game, squaresFor(readPalette(PICTURE_COLOURS)))}`;
}

export function resultAsPicture(game: Game): HTMLCanvasElement {
  const font = getComputedStyle(document.body).fontFamily;
  return drawPicture(headingOf(game), marksOf(game), readPalette(PICTURE_COLOURS), font);
}
