type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'>;

export const SHORTCUTS = { help: '?', stats: '%', 'new-game': '+', summary: '=' } as const;
export type Shortcut = keyof typeof SHORTCUTS;

// Greek and Hebrew put punctuation on these letter keys. No Latin layout does the same.
const NON_LATIN_PUNCTUATION = ['KeyQ;', 'KeyQ:', 'KeyQ/', "KeyW'"];

const isCombination = (press: KeyPress): boolean => press.ctrlKey || press.metaKey || press.altKey;

function isNonLatin({ key, code }: KeyPress): boolean {
  const isOtherScript = /^[^\p{Script=Latin}\p{ASCII}]+$/u.test(key);
  return isOtherScript || key === 'Process' || NON_LATIN_PUNCTUATION.includes(code + key);
}

/** A letter of the alphabet, `enter` or `backspace`; nothing for a press that is not meant for the board. */
export function gameKeyOf(press: KeyPress, alphabet: string): string | undefined {
  if (isCombination(press)) return undefined;
  if (press.key === 'Enter') return 'enter';
  if (press.key === 'Backspace' || press.key === 'Delete') return 'backspace';
  // Turkish İ turns into two characters in lower case.
  const printed = press.key.toLowerCase().charAt(0);
  if (press.key.length === 1 && alphabet.includes(printed)) return printed;
  const position = /^Key([A-Z])$/.exec(press.code)?.[1]?.toLowerCase();
  return position && isNonLatin(press) && alphabet.includes(position) ? position : undefined;
}

export function shortcutOf(press: KeyPress): Shortcut | undefined {
  if (isCombination(press)) return undefined;
  return (Object.keys(SHORTCUTS) as Shortcut[]).find((name) => SHORTCUTS[name] === press.key);
}
