import { oklabOf } from '../appearance/colour';
import type { Mark } from '../game/score';

// Each emoji square with the hue, in Oklab degrees, that it stands for.
const HUES = { '🟥': 22, '🟧': 55, '🟨': 92, '🟩': 150, '🟦': 245, '🟪': 315 };
/** A colour that is less saturated than this counts as grey, and gets a black or white square. */
const LEAST_CHROMA = 0.065;

function squaresByLikeness(colour: string): string[] {
  const { l: lightness, a, b } = oklabOf(colour);
  const hue = (Math.atan2(b, a) * 180) / Math.PI;
  const gap = (other: number): number => Math.abs(((hue - other + 540) % 360) - 180);
  const coloured = Object.entries(HUES)
    .sort(([, first], [, second]) => gap(first) - gap(second))
    .map(([square]) => square);
  const greys = lightness > 0.55 ? ['⬜', '⬛'] : ['⬛', '⬜'];
  return Math.hypot(a, b) < LEAST_CHROMA ? [...greys, ...coloured] : [...coloured, ...greys];
}

/** Picks the emoji square nearest to each tile colour, and never uses one square for two colours. */
export function squaresFor(colours: Record<Mark, string>): Record<Mark, string> {
  const taken: string[] = [];
  const pick = (mark: Mark): string => {
    const square = squaresByLikeness(colours[mark]).find((candidate) => !taken.includes(candidate)) ?? '';
    taken.push(square);
    return square;
  };
  return { correct: pick('correct'), present: pick('present'), absent: pick('absent') };
}
