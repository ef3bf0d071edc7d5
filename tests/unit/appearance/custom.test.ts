import { readdirSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrastOf } from '@/lib/appearance/colour';
import { coloursTooAlike, customThemeVariables } from '@/lib/appearance/custom';
import { THEMES } from '@/lib/appearance/themes';

const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

test('contrast is WCAG’s', () => {
  expect(contrastOf('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrastOf('#767676', '#ffffff')).toBeCloseTo(4.54, 2);
});

test('all text reaches 4.5:1, whatever colours the player picks', () => {
  return fc.assert(
    fc.property(
      fc.record({ page: colour, accent: colour, correct: colour, present: colour, absent: colour }),
      (theme) => {
        const variables = customThemeVariables(theme);
        const pairs = [
          ...['accent', 'correct', 'present', 'absent', 'key'].map((fill) => [`on-${fill}`, fill]),
          ...['page', 'surface', 'raised'].flatMap((fill) =>
            ['text', 'text-soft', 'danger'].map((text) => [text, fill]),
          ),
        ];
        for (const [text, fill] of pairs) {
          expect(contrastOf(variables[`--${text}`], variables[`--${fill}`])).toBeGreaterThanOrEqual(4.5);
        }
      },
    ),
    { numRuns: 500 },
  );
});

const LIGHT = {
  page: '#faf7f0',
  accent: '#17785a',
  correct: '#17785a',
  present: '#f0b73f',
  absent: '#dedad0',
};

test('marks too alike are named', () => {
  expect(coloursTooAlike({ ...LIGHT, present: '#1a7d55' })).toEqual([['correct', 'present']]);
  expect(coloursTooAlike({ ...LIGHT, correct: '#78a86b', present: '#c5b565', absent: '#797c7e' })).toEqual(
    [],
  );
});

test('an accent close to the page is named', () => {
  expect(coloursTooAlike({ ...LIGHT, accent: '#dedad0' })).toEqual([['accent', 'page']]);
  expect(coloursTooAlike({ ...LIGHT, page: '#15171a', accent: '#2c3036' })).toEqual([['accent', 'page']]);
  expect(coloursTooAlike({ ...LIGHT, page: '#15171a' })).toEqual([]);
});

test('each theme is one file and one entry in the list', () => {
  expect(readdirSync('assets/styles/themes').sort()).toEqual(THEMES.map((theme) => `${theme}.css`).sort());
});
