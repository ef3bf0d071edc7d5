import { BLANK } from './row';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'>;

export const SHORTCUTS = { help: '?', stats: '%', 'new-game': '+', summary: '=' } as const;
export type Shortcut = keyof typeof SHORTCUTS;

const NAMED_KEYS = new Map([
  ['Enter', 'enter'],
  ['Backspace', 'backspace'],
  ['Delete', 'backspace'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
  [' ', BLANK],
  [BLANK, BLANK],
]);

// Greek, Hebrew, Bulgarian and Syriac put punctuation on these letter keys, and no common Latin layout does.
const NON_LATIN_PUNCTUATION = ['KeyQ;', 'KeyQ:', 'KeyQ/', "KeyW'", 'KeyQ,', 'KeyX[', 'KeyZ]'];

const isCombination = (press: KeyPress): boolean => press.ctrlKey || press.metaKey || press.altKey;
const isOtherScript = (key: string): boolean => /^[^\p{Script=Latin}\p{ASCII}]+$/u.test(key);

/** Whether the layout in use is non-Latin, as far as this press shows. Only a letter can tell. */
export function showsNonLatin({ key }: KeyPress): boolean | undefined {
  return /^\p{L}$/u.test(key) ? isOtherScript(key) : undefined;
}

/**
 * A key that `editRow` takes, or `enter`; nothing for a press that is not meant for the board. On a layout that
 * is known to be non-Latin, every letter key goes by its position, whatever it prints.
 */
export function gameKeyOf(press: KeyPress, alphabet: string, isNonLatin = false): string | undefined {
  if (isCombination(press)) return undefined;
  const { key, code } = press;
  if (NAMED_KEYS.has(key)) return NAMED_KEYS.get(key);
  // Turkish İ turns into two characters in lower case.
  const printed = key.toLowerCase().charAt(0);
  if (key.length === 1 && alphabet.includes(printed)) return printed;
  const position = /^Key([A-Z])$/.exec(code)?.[1]?.toLowerCase();
  const goesByPosition =
    isNonLatin || isOtherScript(key) || key === 'Process' || NON_LATIN_PUNCTUATION.includes(code + key);
  return position && goesByPosition && alphabet.includes(position) ? position : undefined;
}

export function shortcutOf(press: KeyPress): Shortcut | undefined {
  if (isCombination(press)) return undefined;
  return (Object.keys(SHORTCUTS) as Shortcut[]).find((name) => SHORTCUTS[name] === press.key);
}

/** Firefox opens Quick Find on `'` and `/`, and if so set on any character, unless the page takes the press. */
export function isCharacter(press: KeyPress): boolean {
  return !isCombination(press) && [...press.key].length === 1;
}
