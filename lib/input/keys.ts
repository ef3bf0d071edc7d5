import type { Language } from '../game/language';
import { lettersOf, type KeyPress, type Lead } from './letters';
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

/** The keys that `editRow` takes, or `enter`; none for a press that is not meant for the board. */
export function gameKeysOf(press: KeyPress, language: Language, lead: Lead = {}): string[] {
  // The pair types the accent by itself, which a system reports either as that accent or as a plain space.
  if (lead.deadKey !== undefined && (press.key === ' ' || press.code === 'Space')) return [];
  const named = NAMED_KEYS.get(press.key);
  if (named) return isCombination(press) ? [] : [named];
  return [...(lettersOf(press, language, lead) ?? '')];
}

export function shortcutOf(press: KeyPress): Shortcut | undefined {
  if (isCombination(press)) return undefined;
  return (Object.keys(SHORTCUTS) as Shortcut[]).find((name) => SHORTCUTS[name] === press.key);
}

/** Firefox opens Quick Find on `'` and `/`, and if so set on any character, unless the page takes the press. */
export function isCharacter(press: KeyPress): boolean {
  return !isCombination(press) && [...press.key].length === 1;
}
