import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { editRow, pastedWord } from '@/lib/input/row';

const NAMES = { '<': 'left', '>': 'right', '-': 'backspace' };
const typed = (keys) => [...keys].reduce((row, key) => editRow(row, NAMES[key] ?? key, 5), { letters: '' });

test.each([
  ['c_a_e', 'c_a_e', undefined],
  ['c_a_e1r', 'cra_e', 2],
  ['c_a_e<<n', 'c_ane', 4],
  ['4e', '____e', undefined],
  ['c>>n', 'c__n', 4],
  ['crane2-', 'cr_ne', 2],
  ['crane2--', 'c__ne', 1],
  ['crane4-', 'cran', 4],
  ['crane4--', 'cra', 3],
  ['c_-', 'c', undefined],
  ['c4-', 'c', 3],
  ['<<-a', 'a', 1],
  ['crane>>x', 'cranx', undefined],
])('the keys %s leave %s, with the cursor at %s', (keys, letters, cursor) => {
  expect(typed(keys)).toEqual({ letters, cursor });
});

test('typing straight through is typing into a field of five letters', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'ab-'), maxLength: 30 }), (keys) => {
      const field = [...keys].reduce(
        (text, key) => (key === '-' ? text.slice(0, -1) : (text + key).slice(0, 5)),
        '',
      );
      expect(typed(keys)).toEqual({ letters: field });
    }),
  ));

test('after any keys the row fits, and a letter changes the chosen place alone', () =>
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'ab_-<>024'), maxLength: 30 }),
      fc.nat(4),
      (keys, place) => {
        const before = [...typed(keys).letters.padEnd(5, '_')];
        expect(before).toHaveLength(5);
        expect(typed(keys).cursor ?? 0).toBeOneOf([0, 1, 2, 3, 4]);
        expect([...typed(`${keys}${place}z`).letters.padEnd(5, '_')]).toEqual(before.with(place, 'z'));
      },
    ),
  ));

test.each([
  ['CRANE', 'crane'],
  ['\ufeff “Crane”.\r\n', 'crane'],
  ['\u200ecra\u00adne\u00a0', 'crane'],
  ['ｃｒａｎｅ', 'crane'],
  ['c_a', 'c_a'],
  ['cranes', undefined],
  ['an ox', undefined],
  ['café', undefined],
  ['cr4ne', undefined],
  ['', undefined],
])('pasting %j gives %s', (text, word) => expect(pastedWord(text, 'en', 5)).toBe(word));

test.each([
  ['es', '¿Árbol?', 'arbol'],
  ['es', 'NIN\u0303OS', 'niños'],
  ['de', 'Gruß', 'gruss'],
  ['de', 'Straße', undefined],
  ['tr', 'IŞIĞI', 'ışığı'],
  ['ru', '«Актёр»', 'актер'],
  ['ru', 'crane', undefined],
])('in %s, pasting %j gives %s', (language, text, word) => expect(pastedWord(text, language, 5)).toBe(word));
