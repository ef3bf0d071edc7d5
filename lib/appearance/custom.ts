import type { Mark } from '../game/score';
import { BLACK, contrastOf, colourDistance, letterColourOn, mixColours, WHITE } from './colour';
import type { CustomTheme } from './themes';

// WCAG's minimum contrast ratios for text and for outlines.
const TEXT_CONTRAST = 4.5;
const LINE_CONTRAST = 3;
/** Two tile colours that are closer than this in Oklab are hard to tell apart. */
const LEAST_DISTANCE = 0.1;

/** Derives all of a theme's CSS variables from the player's five colours, so that all text stays readable. */
export function customVariables(theme: CustomTheme): Record<string, string> {
  const { page } = theme;
  const text = letterColourOn(page);
  const panel = (wanted: string): string => (contrastOf(wanted, text) >= TEXT_CONTRAST ? wanted : page);
  const surface = panel(mixColours(page, WHITE, text === BLACK ? 0.7 : 0.05));
  const raised = panel(mixColours(page, text, text === BLACK ? 0.08 : 0.13));
  const faintest = (ratio: number): string =>
    [0.45, 0.55, 0.65, 0.75, 0.85]
      .map((share) => mixColours(page, text, share))
      .find((colour) => [page, surface, raised].every((fill) => contrastOf(colour, fill) >= ratio)) ?? text;

  const variables: Record<string, string> = {
    'color-scheme': text === BLACK ? 'only light' : 'dark',
    '--page': page,
    '--surface': surface,
    '--raised': raised,
    '--text': text,
    '--text-soft': faintest(TEXT_CONTRAST),
    '--danger': text,
    '--line': faintest(LINE_CONTRAST),
    '--correct-ring': 'currentcolor',
  };
  const { accent, correct, present, absent } = theme;
  const key = text === BLACK ? surface : mixColours(page, WHITE, 0.22);
  for (const [name, fill] of Object.entries({ accent, correct, present, absent, key })) {
    variables[`--${name}`] = fill;
    variables[`--on-${name}`] = letterColourOn(fill);
  }
  return variables;
}

/** The pairs of tile colours in a custom theme that a player could mistake for each other. */
export function marksTooAlike(theme: CustomTheme): [Mark, Mark][] {
  const pairs: [Mark, Mark][] = [
    ['correct', 'present'],
    ['correct', 'absent'],
    ['present', 'absent'],
  ];
  return pairs.filter(([first, second]) => colourDistance(theme[first], theme[second]) < LEAST_DISTANCE);
}
