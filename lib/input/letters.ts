import { ALPHABETS, foldIn } from '../game/alphabets';
import { OWN_KEYBOARDS } from './keyboards';
import { isSpelledIn, type Language } from '../game/language';

export interface KeyPress extends Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'> {
  getModifierState?(name: string): boolean;
}

/** What earlier presses have shown. */
export interface Lead {
  /** The layout in use is not Latin. */
  isNonLatin?: boolean;
  /** The place of the dead key that was just pressed. */
  deadKey?: string;
}

// Greek, Hebrew, Bulgarian and Syriac put punctuation on these letter keys, and no common Latin layout does.
const NON_LATIN_PUNCTUATION = ['KeyQ;', 'KeyQ:', 'KeyQ/', "KeyW'", 'KeyQ,', 'KeyX[', 'KeyZ]'];
/** The keys that go on after the letters of each row. */
const ROW_ENDS = [
  ['BracketLeft', 'BracketRight'],
  ['Semicolon', 'Quote'],
  ['Comma', 'Period'],
];

const isOtherScript = (key: string): boolean => /^[^\p{Script=Latin}\p{ASCII}]+$/u.test(key);
const isLetter = (key: string): boolean => /^\p{L}$/u.test(key);

/** An input method may keep a dead key's name from the page, but not its place. */
const isDead = (key: string, code: string): boolean =>
  key === 'Dead' ||
  (/^(Process|Unidentified)$/.test(key) && /quote|bracket|equal|digit|colon|slash/i.test(code));

export function leadAfter(lead: Lead, { key, code }: KeyPress): Lead {
  if (['Shift', 'AltGraph', 'Alt', 'Control', 'CapsLock'].includes(key)) return lead;
  return {
    // To Unicode, some accents that a dead key and Space print are letters: ˆ and ˇ.
    isNonLatin: isLetter(key) && code !== 'Space' ? isOtherScript(key) : lead.isNonLatin,
    deadKey: isDead(key, code) ? code : undefined,
  };
}

/** The letters that a key prints, as they are played: ß gives two. */
function printedBy(key: string, language: Language): string | undefined {
  // Outside Turkish, İ is two characters in lower case.
  const letters = foldIn(language, key).replace('\u0307', '');
  return isLetter(key) && isSpelledIn(language, letters) ? letters : undefined;
}

/** With Alt or Option, a key types only a letter that it does not have by itself. All else is a shortcut. */
function modifiedLetters(press: KeyPress, language: Language): string | undefined {
  const { key, code, altKey, ctrlKey, metaKey } = press;
  // Windows reports AltGr as Ctrl and Alt.
  const isAltGr = (altKey && ctrlKey) || press.getModifierState?.('AltGraph');
  const isAdded = /^[^\p{ASCII}ıİ]$/u.test(key) && !isOtherScript(key) && code.startsWith('Key');
  return !metaKey && (isAltGr || !ctrlKey) && isAdded ? printedBy(key, language) : undefined;
}

/**
 * Outside a text field, some systems give the plain letter after a dead key, and none says which accent it was. So
 * the letter takes the accent that the language has for it.
 */
function accented(letter: string, language: Language, deadKey: string): string {
  // A circumflex, which is on a digit's key, makes no letter of its own in any of these languages.
  if (language === 'tr' && deadKey.startsWith('Digit')) return letter;
  // Polish keyboards type ż as a tilde and z, and ź as a tilde and x.
  if (language === 'pl' && deadKey === 'Backquote' && 'zx'.includes(letter))
    return letter === 'z' ? 'ż' : 'ź';
  const isItsOwn = (own: string): boolean =>
    own !== letter && (own === 'ł' ? 'l' : own.normalize('NFD')[0]) === letter;
  const [first = letter, second] = [...ALPHABETS[language]].filter(isItsOwn);
  // Swedish å is on no dead key.
  return first === 'å' && second ? second : first;
}

/** The letter that is in this place on the language's own keyboard. */
function russianAt(code: string): string | undefined {
  if (code === 'Backquote') return 'е';
  const places = OWN_KEYBOARDS.en.flatMap((row, index) => [
    ...[...row].map((letter) => `Key${letter.toUpperCase()}`),
    ...(ROW_ENDS[index] ?? []),
  ]);
  return OWN_KEYBOARDS.ru.join('')[places.indexOf(code)];
}

/** What a press types on the board. Where the layout is of another script, a key goes by its position. */
export function lettersOf(press: KeyPress, language: Language, lead: Lead): string | undefined {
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
