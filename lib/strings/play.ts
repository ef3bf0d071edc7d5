import type { CodeProblem } from '../game/challenge-code';
import type { Difficulty } from '../game/difficulty';
import { upper } from './game';

export const giveUpText = {
  title: 'Give up this game?',
  body: 'Your practice game is under way. Giving up shows the word and counts as a loss.',
  cancel: 'Keep playing',
  confirm: 'Give up',
};

export const difficultyText = {
  label: 'Difficulty',
  rules: {
    normal: 'Any word may be guessed.',
    hard: 'Correct letters stay in place, and revealed letters must be used.',
    ultra: 'Every guess must fit all the clues so far.',
  } satisfies Record<Difficulty, string>,
  underWay: 'A game under way can only be made easier.',
};

export const moreText = {
  archive: { title: 'Archive', note: 'Look back at any past day, or play it' },
  challenge: { title: 'Challenge a friend', note: 'Swap words by code' },
  play: 'Play',
  length: 'Letters in practice',
  lengthNote: 'Each length has its own board and statistics.',
};

export const challengeText = {
  title: 'Challenge a friend',
  make: 'Send a word',
  word: 'A word of 4 to 7 letters',
  copy: 'Copy challenge',
  message: (code: string, length: number): string =>
    `Can you find my ${length}-letter word? Paste this into Wordish, under Challenge a friend: ${code}`,
  messageLabel: 'Message for your friend',
  wrongLetters: 'Use the letters A to Z only.',
  wrongLength: (length: number): string => `A word needs 4 to 7 letters, and this has ${length}.`,
  unknownWord: (word: string): string => `${upper(word)} is not in the word list.`,
  listFailed: (cause: string): string => `The word list could not be loaded (${cause}).`,
  take: 'Play a friend’s word',
  code: 'Their code, or the whole message',
  example: 'W1-XXXXX-XXXXX',
  play: 'Play',
  resume: 'Back to your last challenge',
  replaces: 'A new code replaces the challenge that you have under way.',
  problems: {
    'no-code': 'There is no challenge code in that text. A code looks like W1-XXXXX-XXXXX.',
    mistyped: 'That code is mistyped. Check each character, or paste the whole message.',
    newer: 'That code is mistyped, or comes from a newer Wordish. Check it, then update Wordish.',
  } satisfies Record<CodeProblem, string>,
};
