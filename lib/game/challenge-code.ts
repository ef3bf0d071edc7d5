import { ALPHABETS } from './alphabets';
import type { Game } from './game';
import { DAILY_LENGTH, isWordLength, LANGUAGE_CODES, WORD_LENGTHS, type Language } from './language';

// A code is W, a version digit, seven digits of word and three of check: W1-XXXXX-XXXXX.
// Version 1 is English. Version 2 has another language's number ahead of five letters.
// None of the constants below may ever change.
// A code looks like W1-XXXXX-XXXXX: a W, a version, seven digits for the word and three check digits. Version 1 holds
// an English word. Version 2 holds the number of another language, and then five letters. Players have already shared
// codes, so none of the constants below may ever change.

/** For each version, the base of the number whose digits are the word's letters. The first letter is 1. */
const BASES = { 1: 27, 2: 48 };
type Version = keyof typeof BASES;
/** Crockford's base 32, which leaves out the letters that look like digits. */
const DIGITS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const WORD_DIGITS = 7;
const CHECK_DIGITS = 3;
/** A prime, so that the check catches any one wrong digit and any two neighbours swapped. */
const CHECK_MODULUS = 32_749;
const ROUND_KEYS = [0x1b873, 0x0c2b3, 0x165e9, 0x0a7d1];

/** Why text gave no challenge: it holds no code, the code has a typo, or the code needs a newer Wordish. */
export type ChallengeCodeProblem = 'no-code' | 'mistyped' | 'newer';

const toDigits = (value: number, width: number): string =>
  [...value.toString(32).padStart(width, '0')].map((digit) => DIGITS[parseInt(digit, 32)]).join('');

const fromDigits = (text: string): number =>
  [...text].reduce((value, digit) => value * 32 + DIGITS.indexOf(digit), 0);

/** Scrambles 35 bits with a Feistel network, so that similar words get different codes. The reversed keys undo it. */
function scramble(value: number, keys: readonly number[]): number {
  let high = Math.floor(value / 2 ** 17);
  let low = value % 2 ** 17;
  for (const key of keys) {
    const noise = (half: number): number => Math.imul(half ^ key, 0x9e3779b1) >>> 14;
    if (ROUND_KEYS.indexOf(key) % 2 === 0) high ^= noise(low);
    else low ^= noise(high) >>> 1;
  }
  return high * 2 ** 17 + low;
}

export function encodeChallenge(word: string, language: Language = 'en'): string {
  const version: Version = language === 'en' ? 1 : 2;
  const plain = [...word].reduce(
    (value, letter) => value * BASES[version] + ALPHABETS[language].indexOf(letter) + 1,
    LANGUAGE_CODES.indexOf(language),
  );
  const hidden = scramble(plain, ROUND_KEYS);
  const body = toDigits(hidden, WORD_DIGITS) + toDigits((hidden + version) % CHECK_MODULUS, CHECK_DIGITS);
  return `W${version}-${body.slice(0, 5)}-${body.slice(5)}`;
}

function gameOf(version: Version, body: string): Game | undefined {
  const base = BASES[version];
  const longest = version === 1 ? Math.max(...WORD_LENGTHS) : DAILY_LENGTH;
  const plain = scramble(fromDigits(body.slice(0, WORD_DIGITS)), ROUND_KEYS.toReversed());
  const language = LANGUAGE_CODES[Math.floor(plain / base ** longest)];
  if (!language) return undefined;
  const answer = Array.from({ length: longest }, (_, place) =>
    ALPHABETS[language].charAt((Math.floor(plain / base ** (longest - 1 - place)) % base) - 1),
  ).join('');
  const id = encodeChallenge(answer, language);
  const { length } = answer;
  return id.replaceAll('-', '') === `W${version}${body}` && isWordLength(length, language)
    ? { kind: 'challenge', language, length, id, answer, guesses: [], difficulty: 'normal' }
    : undefined;
}

/** Finds the code in any text, whatever its letter case, spacing and dashes. */
export function decodeChallenge(text: string): Game | ChallengeCodeProblem {
  const plain = text.normalize('NFKC').toUpperCase();
  const digits = plain
    .replace(/[^0-9A-Z]/g, '')
    .replace(/[IL]/g, '1')
    .replaceAll('O', '0');
  for (const [, version, body = ''] of digits.matchAll(/W([12])(?=([0-9A-TV-Z]{10}))/g)) {
    const game = gameOf(Number(version) as Version, body);
    if (game) return game;
  }
  // A version 2 code that does not decode may be for a language that a later Wordish adds.
  if (/\bW[2-9]-\w{5}/.test(plain)) return 'newer';
  return /\bW\s*1|\w{4}-\w{4}/.test(plain) || /^(?=.*\d)\w{9,14}$/.test(plain.replace(/\s/g, ''))
    ? 'mistyped'
    : 'no-code';
}
