import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromHsl, parseColour, toHsl } from '@/lib/appearance/hsl';

test('the sliders lose nothing of a colour', () =>
  fc.assert(
    fc.property(fc.stringMatching(/^#[0-9a-f]{6}$/), (colour) => fromHsl(toHsl(colour)) === colour),
    { numRuns: 2000 },
  ));

test('hue runs from red through green to blue', () => {
  const colours = [0, 120, 240, 360].map((hue) => fromHsl({ hue, saturation: 100, lightness: 50 }));
  expect(colours).toEqual(['#ff0000', '#00ff00', '#0000ff', '#ff0000']);
});

test('a code is read in either case, with or without its #', () => {
  expect([' 17785A ', '#17785a', '#17785', 'green'].map(parseColour)).toEqual([
    '#17785a',
    '#17785a',
    undefined,
    undefined,
  ]);
});
