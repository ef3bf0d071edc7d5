import { BLACK, contrastOf, colourDistance, letterColourOn, mixColours, WHITE } from './colour';
import type { CustomColour, CustomTheme } from './themes';

// WCAG's minimum contrast ratios for text and for outlines.
const TEXT_CONTRAST = 4.5;
const LINE_CONTRAST = 3;
/** The pairs of colours that must differ, each with the least distance in Oklab at which it is easy to tell apart. */
const LEAST_DISTANCES: [CustomColour, CustomColour, number][] = [
  ['correct', 'present', 0.1],
  ['correct', 'absent', 0.1],
  ['present', 'absent', 0.1],
  // The accent also draws thin lines, such as the cursor's outline, which need a larger difference than tiles do.
  ['accent', 'page', 0.2],
];

/** Derives all of a theme's CSS variables from the player's five colours, so that all text stays readable. */
export function customThemeVariables(theme: CustomTheme): Record<string, string> {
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

/** The pairs of colours in a custom theme that a player could mistake for each other. */
export function coloursTooAlike(theme: CustomTheme): [CustomColour, CustomColour][] {
  return LEAST_DISTANCES.filter(
    ([first, second, least]) => colourDistance(theme[first], theme[second]) < least,
  ).map(([first, second]) => [first, second]);
}
