import type { Game } from './game';
import { isWordLength, LANGUAGES, WORD_LENGTHS, type Language } from './language';

// A code is W, a version digit, seven digits of word and three of check: W1-XXXXX-XXXXX.
// Version 1 is English. None of the constants below may ever change.
const VERSION = '1';
const LANGUAGE: Language = 'en';
/** Crockford's base 32, which leaves out the letters that look like digits. */
const DIGITS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const WORD_DIGITS = 7;
const CHECK_DIGITS = 3;
/** A prime, so that the check catches any one wrong digit and any two neighbours swapped. */
const CHECK_MODULUS = 32_749;
const ROUND_KEYS = [0x1b873, 0x0c2b3, 0x165e9, 0x0a7d1];

export type CodeProblem = 'no-code' | 'mistyped' | 'newer';

const toDigits = (value: number, width: number): string =>
  [...value.toString(32).padStart(width, '0')].map((digit) => DIGITS[parseInt(digit, 32)]).join('');

const fromDigits = (text: string): number =>
  [...text].reduce((value, digit) => value * 32 + DIGITS.indexOf(digit), 0);

/** Stirs 35 bits, so that like words get unlike codes. Running the keys backwards undoes it. */
function stir(value: number, keys: readonly number[]): number {
  let [high, low] = [Math.floor(value / 2 ** 17), value % 2 ** 17];
  for (const key of keys) {
    const noise = (half: number): number => Math.imul(half ^ key, 0x9e3779b1) >>> 14;
    if (ROUND_KEYS.indexOf(key) % 2 === 0) high ^= noise(low);
    else low ^= noise(high) >>> 1;
  }
  return high * 2 ** 17 + low;
}

export function encodeChallenge(word: string): string {
  const { alphabet } = LANGUAGES[LANGUAGE];
  const plain = [...word].reduce((value, letter) => value * 27 + alphabet.indexOf(letter) + 1, 0);
  const hidden = stir(plain, ROUND_KEYS);
  const body = toDigits(hidden, WORD_DIGITS) + toDigits((hidden + 1) % CHECK_MODULUS, CHECK_DIGITS);
  return `W${VERSION}-${body.slice(0, 5)}-${body.slice(5)}`;
}

function wordOf(body: string): string | undefined {
  const { alphabet } = LANGUAGES[LANGUAGE];
  let word = '';
  let plain = stir(fromDigits(body.slice(0, WORD_DIGITS)), ROUND_KEYS.toReversed());
  for (; plain > 0 && word.length <= Math.max(...WORD_LENGTHS); plain = Math.floor(plain / 27)) {
    word = alphabet.charAt((plain % 27) - 1) + word;
  }
  return encodeChallenge(word).replaceAll('-', '').slice(2) === body ? word : undefined;
}

/** Finds the code in any text, whatever its letter case, spacing and dashes. */
export function decodeChallenge(text: string): Game | CodeProblem {
  const plain = text.normalize('NFKC').toUpperCase();
  const digits = plain
    .replace(/[^0-9A-Z]/g, '')
    .replace(/[IL]/g, '1')
    .replaceAll('O', '0');
  for (const [, body = ''] of digits.matchAll(/W1(?=([0-9A-TV-Z]{10}))/g)) {
    const answer = wordOf(body);
    const length = answer?.length ?? 0;
    if (!answer || !isWordLength(length)) continue;
    const id = encodeChallenge(answer);
    return { kind: 'challenge', language: LANGUAGE, length, id, answer, guesses: [], difficulty: 'normal' };
  }
  if (/\bW[2-9]-\w{5}/.test(plain)) return 'newer';
  return /\bW\s*1|\w{4}-\w{4}/.test(plain) || /^(?=.*\d)\w{9,14}$/.test(plain.replace(/\s/g, ''))
    ? 'mistyped'
    : 'no-code';
}
