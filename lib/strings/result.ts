import type { Difficulty } from '../game/difficulty';
import { isOnTime, MAX_GUESSES, resultOf, type Game } from '../game/game';
import { puzzleNumber } from '../game/schedule';
import type { Mark } from '../game/score';
import type { Definition } from '../words/definitions';
import { count, gameText, ordinal } from './game';

const PARTS_OF_SPEECH: Record<Definition['partOfSpeech'], string> = {
  noun: 'noun',
  verb: 'verb',
  adjective: 'adjective',
  adverb: 'adverb',
};

export const resultText = {
  definition: ({ partOfSpeech, meaning, base }: Definition): string =>
    `${PARTS_OF_SPEECH[partOfSpeech]}${base ? `, from ${base}` : ''} · ${meaning}`,
  definitionCredit: '(WordNet)',
  share: 'Share',
  otherWaysToShare: 'Other ways to share',
  review: 'Review',
  practice: 'Practice',
  newGame: 'New game',
  today: 'Today',
  dailyStreak: (days: number): string => `${days}-day streak`,
  practiceStreak: (wins: number): string => `${count(wins, 'win')} in a row`,
  hinted: 'with a hint',
  boardNotSynced: (won: boolean, guessCount: number): string =>
    `${won ? `won in ${guessCount}` : 'lost'}, board kept in another browser`,
  nextWord: (minutes: number): string =>
    `next word in ${minutes >= 60 ? `${Math.floor(minutes / 60)} h ` : ''}${minutes % 60} min`,
  footnote: (parts: string[]): string => parts.join(' · '),
};

const DIFFICULTY_MARKS: Record<Difficulty, string> = { normal: '', hard: '*', ultra: '**' };

function nameOf(game: Game): string {
  return `${gameText.name} ${game.kind === 'daily' ? `#${puzzleNumber(game.date)}` : game.kind}`;
}

function asideOf(game: Game): string {
  if (game.kind === 'practice' && game.hinted) return ' (with a hint)';
  return game.kind === 'daily' && !isOnTime(game) ? ' (played late)' : '';
}

function rowInWords(marks: Mark[], row: number): string {
  const places = (wanted: 'correct' | 'present'): string[] => {
    const found = marks.flatMap((mark, index) => (mark === wanted ? [ordinal(index)] : []));
    const amount = found.length === marks.length ? 'all' : new Intl.ListFormat('en-GB').format(found);
    return found.length > 0 ? [`${amount} ${gameText.marks[wanted]}`] : [];
  };
  return `Guess ${row + 1}: ${[...places('correct'), ...places('present')].join('; ') || 'no letter in the word'}.`;
}

export const shareText = {
  title: 'Share',
  heading(game: Game): string {
    const score = resultOf(game)?.won ? game.guesses.length : 'X';
    return `${nameOf(game)} ${score}/${MAX_GUESSES}${DIFFICULTY_MARKS[game.difficulty]}${asideOf(game)}`;
  },
  inWords(game: Game, rows: Mark[][]): string {
    const outcome = resultOf(game)?.won ? `solved in ${rows.length} of ${MAX_GUESSES} guesses` : 'not solved';
    const mode =
      game.difficulty === 'normal' ? '' : `, ${gameText.difficulties[game.difficulty].toLowerCase()} mode`;
    return [`${nameOf(game)}: ${outcome}${mode}${asideOf(game)}.`, ...rows.map(rowInWords)].join('\n');
  },
  form: 'Share as',
  forms: { grid: 'Squares', words: 'Words', picture: 'Picture' },
  text: 'Text to share',
  copy: 'Copy',
  save: 'Save picture',
  fileName: 'wordish.png',
  copied: 'Copied to the clipboard',
  refused: 'The browser refused the clipboard. Select the text and copy it yourself.',
  pictureRefused: 'The browser refused the clipboard. Save the picture instead.',
};
