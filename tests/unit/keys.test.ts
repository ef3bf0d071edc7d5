import { describe, expect, test } from 'vitest';
import { ALPHABETS } from '@/lib/game/alphabets';
import { keyboardOf, KEYBOARD_LAYOUTS } from '@/lib/input/keyboards';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { gameKeysOf, shortcutOf } from '@/lib/input/keys';
import { keyboardStateAfter } from '@/lib/input/letters';

/** What the last of these presses types. */
function typed(language, ...presses) {
  const lead = presses.slice(0, -1).reduce(keyboardStateAfter, {});
  return gameKeysOf(presses.at(-1), language, lead).join('') || undefined;
}

test.each([
  ['a letter', { key: 'a', code: 'KeyA' }, 'a'],
  ['Caps Lock or Shift', { key: 'A', code: 'KeyA' }, 'a'],
  ['QWERTZ', { key: 'z', code: 'KeyY' }, 'z'],
  ['AZERTY', { key: 'm', code: 'Semicolon' }, 'm'],
  ['AZERTY’s comma', { key: ',', code: 'KeyM' }, undefined],
  ['Dvorak’s apostrophe', { key: "'", code: 'KeyQ' }, undefined],
  ['an accented letter', { key: 'é', code: 'KeyW' }, undefined],
  ['Turkish capital I', { key: 'İ', code: 'Quote' }, 'i'],
  ['Russian', { key: 'ф', code: 'KeyA' }, 'a'],
  ['Russian, off the letters', { key: 'ж', code: 'Semicolon' }, undefined],
  ['Greek Q', { key: ';', code: 'KeyQ' }, 'q'],
  ['Bulgarian Q', { key: ',', code: 'KeyQ' }, 'q'],
  ['Space', { key: ' ', code: 'Space' }, '_'],
  ['an underscore', { key: '_', code: 'Minus' }, '_'],
  ['Alt and an arrow', { key: 'ArrowLeft', code: 'ArrowLeft', altKey: true }, undefined],
  ['an Arabic ligature', { key: 'لا', code: 'KeyB' }, 'b'],
  ['an input method', { key: 'Process', code: 'KeyK' }, 'k'],
  ['a dead key', { key: 'Dead', code: 'KeyE' }, undefined],
  ['Ctrl', { key: 'r', code: 'KeyR', ctrlKey: true }, undefined],
  ['Cmd', { key: 'l', code: 'KeyL', metaKey: true }, undefined],
  ['Alt', { key: 'Enter', code: 'Enter', altKey: true }, undefined],
  ['Delete', { key: 'Delete', code: 'Delete' }, 'backspace'],
  ['the keypad’s Enter', { key: 'Enter', code: 'NumpadEnter' }, 'enter'],
  ['Tab', { key: 'Tab', code: 'Tab' }, undefined],
])('%s', (_, press, expected) => expect(typed('en', press)).toBe(expected));

test('once a letter has shown the layout to be non-Latin, punctuation on a letter key goes by position', () => {
  const after = (key, code) => typed('en', { key }, { key: ';' }, { key: ',', code });
  expect(after('ж', 'KeyM')).toBe('m');
  expect(after('ж', 'Comma')).toBeUndefined();
  expect(after('é', 'KeyM')).toBeUndefined();
});

const ALT_GR = { ctrlKey: true, altKey: true };

test.each([
  ['es', { key: 'Ñ', code: 'Semicolon' }, 'ñ'],
  ['es', { key: 'á', code: 'KeyA' }, 'a'],
  ['fr', { key: 'é', code: 'Digit2' }, 'e'],
  ['fr', { key: 'œ', code: 'KeyO', altKey: true }, 'oe'],
  ['de', { key: 'ß', code: 'Minus' }, 'ss'],
  ['de', { key: 'ä', code: 'Quote' }, 'ä'],
  ['de', { key: 'ä', code: 'Quote', altKey: true }, undefined],
  ['pt', { key: 'ç', code: 'Semicolon' }, 'c'],
  ['nl', { key: 'ĳ', code: 'KeyY' }, 'ij'],
  ['pl', { key: 'ą', code: 'KeyA', ...ALT_GR }, 'ą'],
  ['pl', { key: 'Ż', code: 'KeyZ', altKey: true }, 'ż'],
  ['pl', { key: 'ł', code: 'KeyL' }, 'ł'],
  ['pl', { key: 'd', code: 'KeyD', altKey: true }, undefined],
  ['pl', { key: 'd', code: 'KeyD', ...ALT_GR }, undefined],
  ['pl', { key: 'ą', code: 'KeyA', ctrlKey: true }, undefined],
  ['pl', { key: 'ą', code: 'KeyA', altKey: true, metaKey: true }, undefined],
  ['sv', { key: 'é', code: 'KeyE' }, 'e'],
  ['tr', { key: 'I', code: 'KeyI' }, 'ı'],
  ['tr', { key: 'İ', code: 'Quote' }, 'i'],
  ['tr', { key: 'â', code: 'KeyA' }, 'a'],
  ['tr', { key: 'ı', code: 'KeyI', altKey: true }, undefined],
  ['ru', { key: 'Ё', code: 'Backquote' }, 'е'],
  ['ru', { key: 'й', code: 'KeyJ' }, 'й'],
  ['ru', { key: 'q', code: 'KeyQ' }, 'й'],
  ['ru', { key: ']', code: 'BracketRight' }, 'ъ'],
  ['ru', { key: '.', code: 'Period' }, 'ю'],
  ['ru', { key: '?', code: 'Slash' }, undefined],
  ['ru', { key: 'в', code: 'KeyD', altKey: true }, undefined],
  ['en', { key: 'å', code: 'KeyA', altKey: true }, undefined],
])('in %s, %j types %s', (language, press, expected) => expect(typed(language, press)).toBe(expected));

test.each([
  ['es', 'Backquote', 'N', 'ñ'],
  ['es', 'Quote', 'a', 'a'],
  ['es', 'Quote', 'é', 'e'],
  ['de', 'Quote', 'u', 'ü'],
  ['sv', 'Quote', 'a', 'ä'],
  ['pl', 'Quote', 'z', 'ź'],
  ['pl', 'Backquote', 'z', 'ż'],
  ['pl', 'Backquote', 'l', 'ł'],
  ['tr', 'Digit3', 'u', 'u'],
  ['en', 'Quote', 'e', 'e'],
])('in %s, a dead key at %s and then %s types %s, once', (language, code, key, expected) => {
  const presses = [{ key: 'Dead', code }, { key: 'Shift' }, { key, code: 'KeyA' }];
  expect(typed(language, ...presses)).toBe(expected);
  expect(typed(language, ...presses, { key: 'o', code: 'KeyO' })).toBe('o');
});

const SPACE = { key: ' ', code: 'Space' };

describe.each([
  ['the apostrophe', "'", { key: 'Dead', code: 'Quote' }],
  ['the circumflex, with Shift', '^', { key: 'Dead', code: 'Digit6', shiftKey: true }],
  ['the circumflex, with Option', 'ˆ', { key: 'Dead', code: 'KeyI', altKey: true }],
  ['the caron, with AltGr', 'ˇ', { key: 'Dead', code: 'Digit2', ctrlKey: true, altKey: true }],
  ['the low macron', '_', { key: 'Dead', code: 'Minus' }],
  ['one that has no place', '¨', { key: 'Dead', code: '' }],
  ['the tilde, through an input method', '~', { key: 'Process', code: 'Backquote' }],
  ['the acute, with no name', '´', { key: 'Unidentified', code: 'Equal' }],
])('the dead key for %s', (_, accent, dead) => {
  const reports = [
    SPACE,
    { key: ' ', code: '' },
    { key: accent, code: 'Space' },
    { key: 'Process', code: 'Space' },
  ];

  test.each(reports)('and Space as %j type nothing, and leave the next key alone', (space) => {
    const pair = [dead, { key: 'Shift' }, space];
    expect(LANGUAGE_CODES.flatMap((language) => typed(language, ...pair) ?? [])).toEqual([]);
    const next = [SPACE, { key: 'n', code: 'KeyN' }, { key: ',', code: 'KeyM' }];
    expect(next.map((press) => typed('es', ...pair, press))).toEqual(['_', 'n', undefined]);
  });
});

test('Space leaves a blank after a letter that came through an input method', () => {
  expect(typed('en', { key: 'Process', code: 'KeyA' }, SPACE)).toBe('_');
});

test('the browser keeps its zoom keys', () => {
  expect(shortcutOf({ key: '+' })).toBe('new-game');
  expect(shortcutOf({ key: '+', ctrlKey: true })).toBeUndefined();
});

test.each(LANGUAGE_CODES)(
  'every keyboard for %s has each letter once, and 12 keys to a row at most',
  (language) => {
    for (const rows of KEYBOARD_LAYOUTS.map((layout) => keyboardOf(language, layout))) {
      expect([...rows.join('')].sort()).toEqual([...ALPHABETS[language]].sort());
      expect(Math.max(...rows.map((row) => row.length))).toBeLessThanOrEqual(12);
    }
  },
);
