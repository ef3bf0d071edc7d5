import { ALPHABETS, toTileLetters } from '../game/alphabets';
import { NATIVE_KEYBOARDS } from './keyboards';
import { isSpelledIn, type Language } from '../game/language';

export interface KeyPress extends Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'> {
  getModifierState?(name: string): boolean;
}

/** What earlier key presses have revealed about the keyboard, which is needed to interpret the next press. */
export interface KeyboardState {
  /** Whether the last letter typed came from a non-Latin layout. */
  isNonLatin?: boolean;
  /** The `code` of the previous key, if that was a dead key (one that puts an accent on the next letter). */
  deadKey?: string;
}

// Each entry is a key's `code` followed by its `key`. Greek, Hebrew, Bulgarian and Syriac layouts put this punctuation
// on letter keys, and no common Latin layout does.
const NON_LATIN_PUNCTUATION = ['KeyQ;', 'KeyQ:', 'KeyQ/', "KeyW'", 'KeyQ,', 'KeyX[', 'KeyZ]'];
/** The codes of the punctuation keys to the right of each row of letters, where a Russian keyboard has more letters. */
const ROW_ENDS = [
  ['BracketLeft', 'BracketRight'],
  ['Semicolon', 'Quote'],
  ['Comma', 'Period'],
];

const isOtherScript = (key: string): boolean => /^[^\p{Script=Latin}\p{ASCII}]+$/u.test(key);
const isLetter = (key: string): boolean => /^\p{L}$/u.test(key);

/**
 * Detects a dead key. An input method may report one as `Process` or `Unidentified`, and then only its position tells.
 */
const isDead = (key: string, code: string): boolean =>
  key === 'Dead' ||
  (/^(Process|Unidentified)$/.test(key) && /quote|bracket|equal|digit|colon|slash/i.test(code));

/** Updates what is known about the keyboard after a press. A modifier key changes nothing. */
export function keyboardStateAfter(lead: KeyboardState, { key, code }: KeyPress): KeyboardState {
  if (['Shift', 'AltGraph', 'Alt', 'Control', 'CapsLock'].includes(key)) return lead;
  return {
    // Space is ignored, because after a dead key it can type ˆ or ˇ, which Unicode classes as letters.
    isNonLatin: isLetter(key) && code !== 'Space' ? isOtherScript(key) : lead.isNonLatin,
    deadKey: isDead(key, code) ? code : undefined,
  };
}

/** Converts a key's character to the letters on the tiles. There can be two, as when ß becomes ss. */
function printedBy(key: string, language: Language): string | undefined {
  // Outside Turkish, İ is two characters in lower case.
  const letters = toTileLetters(language, key).replace('\u0307', '');
  return isLetter(key) && isSpelledIn(language, letters) ? letters : undefined;
}

/**
 * Handles a press with a modifier. It types only a special letter, such as Polish AltGr+A for ą; anything else is a
 * shortcut.
 */
function modifiedLetters(press: KeyPress, language: Language): string | undefined {
  const { key, code, altKey, ctrlKey, metaKey } = press;
  // Windows reports AltGr as Ctrl and Alt.
  const isAltGr = (altKey && ctrlKey) || press.getModifierState?.('AltGraph');
  const isAdded = /^[^\p{ASCII}ıİ]$/u.test(key) && !isOtherScript(key) && code.startsWith('Key');
  return !metaKey && (isAltGr || !ctrlKey) && isAdded ? printedBy(key, language) : undefined;
}

/**
 * Adds the accent after a dead key. Outside a text field, some systems report only the plain letter, and none says
 * which accent was pressed. So the letter gets the accent that it can have in this language's alphabet.
 */
function accented(letter: string, language: Language, deadKey: string): string {
  // On a Turkish keyboard the dead key among the digits is the circumflex, and â, î and û are played as plain letters.
  if (language === 'tr' && deadKey.startsWith('Digit')) return letter;
  // Polish keyboards type ż as a tilde and z, and ź as a tilde and x.
  if (language === 'pl' && deadKey === 'Backquote' && 'zx'.includes(letter))
    return letter === 'z' ? 'ż' : 'ź';
  const isItsOwn = (own: string): boolean =>
    own !== letter && (own === 'ł' ? 'l' : own.normalize('NFD')[0]) === letter;
  const [first = letter, second] = [...ALPHABETS[language]].filter(isItsOwn);
  // Swedish has both å and ä, but only ä is typed with a dead key.
  return first === 'å' && second ? second : first;
}

/** The letter that a Russian keyboard has on this physical key. */
function russianAt(code: string): string | undefined {
  if (code === 'Backquote') return 'е';
  const places = NATIVE_KEYBOARDS.en.flatMap((row, index) => [
    ...[...row].map((letter) => `Key${letter.toUpperCase()}`),
    ...(ROW_ENDS[index] ?? []),
  ]);
  return NATIVE_KEYBOARDS.ru.join('')[places.indexOf(code)];
}

/**
 * The letters that a press types on the board. If the keyboard's script is not the game's, the key's position decides.
 */
export function lettersTypedBy(press: KeyPress, language: Language, lead: KeyboardState): string | undefined {
  const { key, code } = press;
  if (press.ctrlKey || press.metaKey || press.altKey) return modifiedLetters(press, language);
  const printed = printedBy(key, language);
  if (language === 'ru') return printed ?? russianAt(code);
  if (printed)
    return lead.deadKey !== undefined && /^[a-z]$/i.test(key)
      ? accented(printed, language, lead.deadKey)
      : printed;
  const goesByPosition =
    lead.isNonLatin || isOtherScript(key) || key === 'Process' || NON_LATIN_PUNCTUATION.includes(code + key);
  return goesByPosition ? /^Key([A-Z])$/.exec(code)?.[1]?.toLowerCase() : undefined;
}
