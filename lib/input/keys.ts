import type { Language } from '../game/language';
import { lettersTypedBy, type KeyPress, type KeyboardState } from './letters';
import { BLANK } from './row';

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

const isCombination = (press: KeyPress): boolean => press.ctrlKey || press.metaKey || press.altKey;

/**
 * Translates a key press into `enter` or into keys for `editRow`. It returns none if the press is not meant for the
 * board.
 */
export function gameKeysOf(press: KeyPress, language: Language, lead: KeyboardState = {}): string[] {
  // A dead key followed by Space types the accent alone, which is no letter. Some systems report it as a plain space.
  if (lead.deadKey !== undefined && (press.key === ' ' || press.code === 'Space')) return [];
  const named = NAMED_KEYS.get(press.key);
  if (named) return isCombination(press) ? [] : [named];
  return [...(lettersTypedBy(press, language, lead) ?? '')];
}

export function shortcutOf(press: KeyPress): Shortcut | undefined {
  if (isCombination(press)) return undefined;
  return (Object.keys(SHORTCUTS) as Shortcut[]).find((name) => SHORTCUTS[name] === press.key);
}

/**
 * Whether the press types one character. The page must cancel such presses, or Firefox opens Quick Find on `'` and `/`,
 * and on any character if "search when you start typing" is on.
 */
export function isCharacter(press: KeyPress): boolean {
  return !isCombination(press) && [...press.key].length === 1;
}
