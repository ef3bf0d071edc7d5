import { ALPHABETS } from '../../../game/alphabets';
import { DIFFICULTIES } from '../../../game/difficulty';
import { answersOf, resultOf, type DatedGame, type Result } from '../../../game/game';
import { DAILY_LENGTH } from '../../../game/language';
import { isClassic } from '../../../game/rules';
import { modeOf } from '../../../modes';
import type { BitReader, BitWriter } from './bits';
import type { Period } from './periods';

// docs/data.md gives the layouts of the bits. Any change to them needs a new format version and a migration.

/** Writes and reads a game's words and outcome. `packed.ts` does its date and times. */
export interface PlayLayout {
  write(bits: BitWriter, game: DatedGame): void;
  read(bits: BitReader): { fields: object; isOver: boolean };
}

const UNDER_WAY = 0;
const WON = 1;
const LOST = 2;

const wordBits = (alphabet: string): number => Math.ceil(DAILY_LENGTH * Math.log2(alphabet.length));

function writeWord(bits: BitWriter, word: string, alphabet: string): void {
  const value = [...word].reduce((sum, letter) => sum * alphabet.length + alphabet.indexOf(letter), 0);
  bits.write(value, wordBits(alphabet));
}

function readWord(bits: BitReader, alphabet: string): string {
  let word = '';
  for (
    let rest = bits.read(wordBits(alphabet));
    word.length < DAILY_LENGTH;
    rest = Math.floor(rest / alphabet.length)
  ) {
    word = alphabet.charAt(rest % alphabet.length) + word;
  }
  return word;
}

function writeOutcome(bits: BitWriter, game: DatedGame, countBits: number): void {
  const result = resultOf(game);
  bits.write(result ? (result.won ? WON : LOST) : UNDER_WAY, 2);
  bits.write(result?.guessCount ?? game.guesses.length, countBits);
  bits.write(game.result ? 1 : 0, 1);
}

function readOutcome(
  bits: BitReader,
  countBits: number,
): Result & { isOver: boolean; thinned?: { result: Result } } {
  const ending = bits.read(2);
  const result = { won: ending === WON, guessCount: bits.read(countBits) };
  const isThinned = bits.read(1) === 1;
  return { ...result, isOver: ending !== UNDER_WAY, ...(isThinned && { thinned: { result } }) };
}

function classicLayout({ kind, language }: Period): PlayLayout {
  const alphabet = ALPHABETS[language];
  return {
    write(bits, game) {
      writeOutcome(bits, game, 3);
      bits.write(DIFFICULTIES.indexOf(game.difficulty), 2);
      for (const word of [game.answer, ...game.guesses.filter((guess) => guess !== game.answer)])
        writeWord(bits, word, alphabet);
    },
    read(bits) {
      const { won, guessCount, isOver, thinned } = readOutcome(bits, 3);
      const difficulty = DIFFICULTIES[bits.read(2)];
      const answer = readWord(bits, alphabet);
      const guesses = Array.from({ length: thinned ? 0 : guessCount }, (_, row) =>
        won && row === guessCount - 1 ? answer : readWord(bits, alphabet),
      );
      return {
        isOver,
        fields: { kind, language, length: DAILY_LENGTH, answer, guesses, difficulty, ...thinned },
      };
    },
  };
}

function generalLayout({ kind, language }: Period): PlayLayout {
  const alphabet = ALPHABETS[language];
  const { boards } = modeOf({ kind });
  const boardBits = Math.ceil(Math.log2(boards));
  return {
    write(bits, game) {
      writeOutcome(bits, game, 4);
      const answers = game.result ? [] : answersOf(game);
      for (const answer of answers) writeWord(bits, answer, alphabet);
      for (const guess of game.guesses) {
        const board = answers.indexOf(guess);
        bits.write(Number(board >= 0), 1);
        if (board >= 0) bits.write(board, boardBits);
        else writeWord(bits, guess, alphabet);
      }
    },
    read(bits) {
      const { guessCount, isOver, thinned } = readOutcome(bits, 4);
      const answers = Array.from({ length: thinned ? 0 : boards }, () => readWord(bits, alphabet));
      const guesses = Array.from({ length: thinned ? 0 : guessCount }, () =>
        bits.read(1) ? answers[bits.read(boardBits)] : readWord(bits, alphabet),
      );
      const words = { answer: answers.join(' '), guesses };
      return {
        isOver,
        fields: { kind, language, length: DAILY_LENGTH, ...words, difficulty: 'normal', ...thinned },
      };
    },
  };
}

export const layoutOf = (period: Period): PlayLayout =>
  (isClassic(modeOf(period)) ? classicLayout : generalLayout)(period);
