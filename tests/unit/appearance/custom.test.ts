import { readdirSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrastOf } from '@/lib/appearance/colour';
import { customVariables, marksTooAlike } from '@/lib/appearance/custom';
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
        const variables = customVariables(theme);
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

test('marks too alike are named', () => {
  expect(marksTooAlike({ correct: '#17785a', present: '#1a7d55', absent: '#dedad0' })).toEqual([
    ['correct', 'present'],
  ]);
  expect(marksTooAlike({ correct: '#78a86b', present: '#c5b565', absent: '#797c7e' })).toEqual([]);
});

test('each theme is one file and one entry in the list', () => {
  expect(readdirSync('assets/styles/themes').sort()).toEqual(THEMES.map((theme) => `${theme}.css`).sort());
});
