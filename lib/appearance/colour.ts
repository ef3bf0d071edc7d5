// Colours here are written `#rrggbb`. This file is in the opening script, so it uses culori's plain converters:
// `wcagContrast` and `interpolate` need whole colour spaces registered, which would add about 12 kB.
import { convertRgbToLrgb, convertRgbToOklab, lerp, parseHex, serializeHex, type Oklab } from 'culori/fn';

export const BLACK = '#000000';
export const WHITE = '#ffffff';

function luminanceOf(colour: string): number {
  const { r, g, b } = convertRgbToLrgb(parseHex(colour)!);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrastOf(first: string, second: string): number {
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Blends two colours: a `share` of 0 gives `from`, and 1 gives `to`. */
export function mixColours(from: string, to: string, share: number): string {
  const start = parseHex(from)!;
  const end = parseHex(to)!;
  const blend = (channel: 'r' | 'g' | 'b'): number => lerp(start[channel], end[channel], share);
  return serializeHex({ mode: 'rgb', r: blend('r'), g: blend('g'), b: blend('b') });
}

/** Picks black or white for text on this background. The better of the two always reaches a contrast of 4.5:1. */
export function letterColourOn(fill: string): string {
  return contrastOf(fill, BLACK) >= contrastOf(fill, WHITE) ? BLACK : WHITE;
}

/** Converts to Oklab, a colour space in which equal distances look equally far apart. */
export const oklabOf = (colour: string): Oklab => convertRgbToOklab(parseHex(colour)!);

/** How different two colours look: 0 for the same colour, and 1 for black and white. */
export function colourDistance(first: string, second: string): number {
  const one = oklabOf(first);
  const other = oklabOf(second);
  return Math.hypot(one.l - other.l, one.a - other.a, one.b - other.b);
}
