import { readPalette } from '../appearance/palette';
import type { Game } from '../game/game';
import type { Mark } from '../game/score';
import { tileMarksOf } from './marks';
import { siteAddress } from './site';
import { shareHeadingOf } from './wording';

const PICTURE_COLOURS = ['page', 'text', 'line', 'correct', 'present', 'absent'] as const;
type Palette = Record<(typeof PICTURE_COLOURS)[number], string>;

const WIDTH = 720;
const TILE = 76;
const GAP = 10;
const MARGIN = 56;
const HEADING_HEIGHT = 84;
const ADDRESS_HEIGHT = 56;

/** Draws the heading and the coloured tiles. It leaves out the letters, which would give the answer away. */
function drawPicture(heading: string, rows: Mark[][], palette: Palette, font: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = WIDTH;
  canvas.height =
    2 * MARGIN + HEADING_HEIGHT + rows.length * (TILE + GAP) - GAP + (siteAddress() ? ADDRESS_HEIGHT : 0);
  const pen = canvas.getContext('2d');
  if (!pen) return canvas;

  pen.fillStyle = palette.page;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = palette.text;
  pen.font = `800 44px ${font}`;
  pen.textAlign = 'center';
  pen.fillText(heading, WIDTH / 2, MARGIN + 40, WIDTH - 2 * MARGIN);
  pen.font = `500 26px ${font}`;
  pen.fillText(siteAddress(), WIDTH / 2, canvas.height - MARGIN, WIDTH - 2 * MARGIN);

  pen.strokeStyle = palette.line;
  rows.forEach((marks, row) => {
    const left = (WIDTH - marks.length * (TILE + GAP) + GAP) / 2;
    marks.forEach((mark, column) => {
      const x = left + column * (TILE + GAP);
      const y = MARGIN + HEADING_HEIGHT + row * (TILE + GAP);
      pen.beginPath();
      pen.roundRect(x, y, TILE, TILE, TILE * (mark === 'present' ? 0.5 : 0.17));
      pen.fillStyle = palette[mark];
      pen.fill();
      if (palette[mark] === palette.page) pen.stroke();
    });
  });
  return canvas;
}

/** A result to share as a picture, in the colours of the page's theme. */
export function resultAsPicture(game: Game): HTMLCanvasElement {
  const font = getComputedStyle(document.body).fontFamily;
  return drawPicture(shareHeadingOf(game), tileMarksOf(game), readPalette(PICTURE_COLOURS), font);
}

export function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject())));
}
