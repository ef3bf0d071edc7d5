import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALPHABETS } from '@/lib/game/alphabets';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { decodeChallenge, encodeChallenge } from '@/lib/game/challenge-code';
import { text } from '@/lib/text/catalogue';

const anyWord = fc.stringMatching(/^[a-z]{4,7}$/);
const DIGITS = [...'0123456789ABCDEFGHJKMNPQRSTVWXYZ'];
const wordIn = (text) => decodeChallenge(text).answer;

// Codes are out in the world: these may never change.
test.each([
  ['jazz', 'W1-WBPPH-TCT9G'],
  ['crisp', 'W1-XV69F-A9YJA'],
  ['wizard', 'W1-R17XS-RSSYC'],
  ['zyzzyva', 'W1-Z8K3Z-SKE5P'],
])('%s is %s', (word, code) => {
  expect(encodeChallenge(word)).toBe(code);
  expect(wordIn(code)).toBe(word);
});

test('a code survives letter case, spacing, look-alike letters and the message around it', () => {
  return fc.assert(
    fc.property(anyWord, (word) => {
      const code = encodeChallenge(word);
      const message = `${text.challenge.question(word)} ${text.challenge.paste({ code })}`;
      const forms = [
        code.toLowerCase(),
        [...code].join(' '),
        code.replaceAll('-', ''),
        code.replaceAll('-', '–'),
        code.replaceAll('0', 'O').replaceAll('1', 'l'),
        `> ${message}\n\nwill you win this one?`,
      ];
      expect(forms.map(wordIn)).toEqual(forms.map(() => word));
      expect(code.toLowerCase().replaceAll('-', '')).not.toContain(word);
    }),
    { numRuns: 500 },
  );
});

test('one wrong, missing or swapped character is called mistyped', () => {
  const places = fc.constantFrom(3, 4, 5, 6, 7, 9, 10, 11, 12, 13);
  return fc.assert(
    fc.property(anyWord, places, fc.constantFrom(...DIGITS), (word, place, digit) => {
      const code = encodeChallenge(word);
      const [head, tail] = [code.slice(0, place), code.slice(place + 1)];
      const swapped = /^\w/.test(tail) ? head + tail[0] + code[place] + tail.slice(1) : code;
      for (const typo of [head + digit + tail, head + tail, swapped]) {
        if (typo !== code) expect(decodeChallenge(typo)).toBe('mistyped');
      }
    }),
    { numRuns: 1000 },
  );
});

test('other text says what it is', () => {
  expect(['', 'hello there', 'W2-ABCDE-FGHJK', 'X1-ABCDE-FGHJK'].map(decodeChallenge)).toEqual([
    'no-code',
    'no-code',
    'newer',
    'mistyped',
  ]);
});

test('version 2 carries the language, and any one wrong digit is caught', () => {
  const words = fc.constantFrom(...LANGUAGE_CODES.slice(1)).chain((language) =>
    fc.record({
      language: fc.constant(language),
      answer: fc.string({ unit: fc.constantFrom(...ALPHABETS[language]), minLength: 5, maxLength: 5 }),
    }),
  );
  return fc.assert(
    fc.property(
      words,
      fc.constantFrom(1, 3, 5, 7, 9, 13),
      fc.constantFrom(...'12ABZ'),
      (game, place, digit) => {
        const code = encodeChallenge(game.answer, game.language);
        expect(code).toMatch(/^W2-\w{5}-\w{5}$/);
        expect(decodeChallenge(`Hej! ${code.toLowerCase()}`)).toMatchObject({ ...game, length: 5, id: code });
        const slip = code.slice(0, place) + digit + code.slice(place + 1);
        if (slip !== code) expect(['mistyped', 'newer']).toContain(decodeChallenge(slip));
      },
    ),
  );
});

test('the codes of version 2 never change', () => {
  const codes = LANGUAGE_CODES.slice(1).map((language) =>
    encodeChallenge(ALPHABETS[language].slice(-5), language),
  );
  expect(codes.join(' ')).toMatchInlineSnapshot(
    `"W2-P06DQ-8Y2VG W2-JAVEB-4VZWV W2-01PA3-YS47C W2-STHR5-M8793 W2-7HMP7-V0SS1 W2-WZWAM-Y1WZ6 W2-PEDCT-8HM48 W2-Q5R33-NQS4T W2-XBYM8-63NQB W2-ZDQ95-S7NP3"`,
  );
});
