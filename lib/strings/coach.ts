import type { RowReview } from '../coach/types';
import type { Violation } from '../game/difficulty';
import { count, ordinal, upper } from './game';

function ignoredClue(violation: Violation): string {
  const letter = upper(violation.letter);
  switch (violation.rule) {
    case 'keep-green':
      return `You knew that the ${ordinal(violation.position)} letter was ${letter}`;
    case 'use-letter':
      return `You knew that the word had ${violation.count > 1 ? `${violation.count} of ` : ''}${letter} in it`;
    case 'wrong-place':
      return `You knew that ${letter} was not the ${ordinal(violation.position)} letter`;
    case 'too-many':
      return `You knew that the word had ${violation.count === 0 ? 'no' : `only ${violation.count}`} ${letter}`;
  }
}

function why({ reason, guess, best: word }: RowReview): string {
  const best = upper(word);
  switch (reason.kind) {
    case 'only-answer':
      return 'One word was left, and you found it.';
    case 'best':
      return word === guess
        ? `The coach would have played ${best} too: it found nothing better.`
        : `That was as good as the coach’s ${best}.`;
    case 'withheld':
      return 'The best guess here is a word that the coach does not suggest.';
    case 'repeated':
      return `You had played this already, so the coach would have tried ${best}.`;
    case 'ignored-clue':
      return `${ignoredClue(reason.violation)}; the coach would have played ${best}.`;
    case 'missed-only-answer':
      return `The coach would have played ${best}, the only answer left.`;
    case 'last-try':
      return `On the last try, the coach would have played a word that could win: ${best}.`;
    case 'safer':
      return `The coach would have played ${best}, which finds ${reason.bestWins} of the answers in time, against your ${reason.wins}.`;
    case 'more-groups':
      return `The coach would have played ${best}, which sorts the answers into ${reason.bestGroups} groups, against your ${reason.groups}.`;
    case 'could-win':
      return `The coach would have played ${best}, which could have won at once.`;
    case 'smaller-groups':
      return `The coach would have played ${best}, which leaves ${count(reason.bestLargest, 'answer')} at worst, against your ${reason.largest}.`;
    case 'easier-groups':
      return `The coach would have played ${best}, which leaves answers that are quicker to tell apart.`;
  }
}

function verdict(skill: number, luck: number): string {
  const play =
    skill >= 90
      ? 'Superb play'
      : skill >= 75
        ? 'Strong play'
        : skill >= 55
          ? 'Sound play'
          : 'Room to sharpen';
  return `${play}, with ${luck >= 62 ? 'luck on your side' : luck <= 38 ? 'luck against you' : 'ordinary luck'}.`;
}

export const coachText = {
  title: 'Review',
  working: 'The coach is thinking…',
  done: 'The review is ready.',
  failed: (cause: string): string => `The coach could not finish (${cause}).`,
  unlisted: 'This word is not among the usual answers, so the coach counts it as one more.',
  guess: (row: number): string => `Guess ${row + 1}`,
  narrowed: (before: number, after: number): string =>
    `${before.toLocaleString()} → ${after.toLocaleString()}`,
  narrowedInWords: (before: number, after: number): string =>
    `${count(before, 'possible answer')} before, ${after.toLocaleString()} after`,
  possible: 'possible answers',
  left: 'Left:',
  skill: 'Skill',
  luck: 'Luck',
  why,
  summary: 'Summary',
  verdict,
  you: 'You',
  coach: 'Coach',
  score: (player: string, guesses: number, won: boolean): string => `${player}: ${won ? guesses : 'X'}/6`,
  meaning:
    'Skill compares a guess with the best one, without hindsight. Luck ranks its clue among those that could have come.',
  hintCount: (remaining: number): string =>
    `${count(remaining, 'answer is', 'answers are')} possible. Ask again for a good guess.`,
  hintGuess: (guess: string): string => `The coach would play ${upper(guess)}`,
};
