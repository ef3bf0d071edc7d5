import { ALPHABETS } from '../../game/alphabets';
import { DIFFICULTIES } from '../../game/difficulty';
import { answersOf, resultOf, type DatedGame, type Result } from '../../game/game';
import { DAILY_LENGTH, type Language } from '../../game/language';
import { BOARDS_RULES, type BoardsKind } from '../../game/variants';
import type { BitReader, BitWriter } from './bits';

// docs/sync.md gives the layouts. They are fixed for good: a change needs a new format version.

/** Packs all of a game but its date and times. */
export interface PlayLayout {
  write(bits: BitWriter, game: DatedGame): void;
  read(bits: BitReader): { fields: object; isOver: boolean };
}

const [UNDER_WAY, WON, LOST] = [0, 1, 2];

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
  const [ending, guessCount, isThinned] = [bits.read(2), bits.read(countBits), bits.read(1) === 1];
  const result = { won: ending === WON, guessCount };
  return { ...result, isOver: ending !== UNDER_WAY, ...(isThinned && { thinned: { result } }) };
}

export function dailyLayout(language: Language): PlayLayout {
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
        fields: { kind: 'daily', language, length: DAILY_LENGTH, answer, guesses, difficulty, ...thinned },
      };
    },
  };
}

export function boardsLayout(language: Language, kind: BoardsKind): PlayLayout {
  const alphabet = ALPHABETS[language];
  const { boards } = BOARDS_RULES[kind];
  return {
    write(bits, game) {
      writeOutcome(bits, game, 4);
      const answers = game.result ? [] : answersOf(game);
      for (const answer of answers) writeWord(bits, answer, alphabet);
      for (const guess of game.guesses) {
        const board = answers.indexOf(guess);
        bits.write(Number(board >= 0), 1);
        if (board >= 0) bits.write(board, Math.log2(boards));
        else writeWord(bits, guess, alphabet);
      }
    },
    read(bits) {
      const { guessCount, isOver, thinned } = readOutcome(bits, 4);
      const answers = Array.from({ length: thinned ? 0 : boards }, () => readWord(bits, alphabet));
      const guesses = Array.from({ length: thinned ? 0 : guessCount }, () =>
        bits.read(1) ? answers[bits.read(Math.log2(boards))] : readWord(bits, alphabet),
      );
      const words = { answer: answers.join(' '), guesses };
      return {
        isOver,
        fields: { kind, language, length: DAILY_LENGTH, ...words, difficulty: 'normal', ...thinned },
      };
    },
  };
}
