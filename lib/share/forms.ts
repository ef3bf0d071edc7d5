import { readPalette } from '../appearance/palette';
import type { Game } from '../game/game';
import { emojiGrid } from './marks';
import { modeOf } from '../modes';
import { withSiteAddress } from './site';
import { squaresFor } from './squares';
import { shareHeadingOf } from './wording';

/** A result to share as a heading and a grid of emoji squares, which match the colours of the page's theme. */
export function resultAsSquares(game: Game): string {
  const gridOf = modeOf(game).sharedGrid ?? emojiGrid;
  const grid = gridOf(game, squaresFor(readPalette(['correct', 'present', 'absent'])));
  return withSiteAddress(`${shareHeadingOf(game)}\n\n${grid}`);
}

/**
 * Several results to share at once. Each line is a game's usual heading, so that the importer can read it like any
 * share.
 */
export const resultsAsLines = (games: Game[]): string =>
  withSiteAddress(games.map(shareHeadingOf).join('\n'));
