import { expect, test } from 'vitest';
import { KEYBOARD_LAYOUTS, LANGUAGES } from '@/lib/game/language';
import { gameKeyOf, shortcutOf, showsNonLatin } from '@/lib/input/keys';

const { alphabet, keyboards } = LANGUAGES.en;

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
])('%s', (_, press, expected) => expect(gameKeyOf(press, alphabet)).toBe(expected));

test('once a letter has shown the layout to be non-Latin, punctuation on a letter key goes by position', () => {
  expect(['ж', 'é', ',', 'Shift'].map((key) => showsNonLatin({ key }))).toEqual([
    true,
    false,
    undefined,
    undefined,
  ]);
  const presses = [
    { key: ',', code: 'KeyM' },
    { key: ',', code: 'Comma' },
  ];
  expect(presses.map((press) => gameKeyOf(press, alphabet, true))).toEqual(['m', undefined]);
});

test('the browser keeps its zoom keys', () => {
  expect([shortcutOf({ key: '+' }), shortcutOf({ key: '+', ctrlKey: true })]).toEqual([
    'new-game',
    undefined,
  ]);
});

test.each(KEYBOARD_LAYOUTS)('%s has each letter once', (layout) => {
  expect([...keyboards[layout].join('')].sort().join('')).toBe(alphabet);
});
