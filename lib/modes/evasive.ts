import { knowledgeFrom } from '../game/difficulty';
import { wordsLeftAfter, wordsLeftIn } from '../game/evasive';
import { resultOf, type Game } from '../game/game';
import { scoreGuess } from '../game/score';
import { emojiGrid } from '../share/marks';
import { EVASIVE_RULES } from '../game/variants';
import { scoredText } from '../text/board';
import { text } from '../text/catalogue';
import { cluesText } from '../text/clues';
import { loadAnswers } from '../words/lists';
import { endlessVariant } from './endless-variant';
import type { Mode } from './mode';

const SHARED_ROWS = 8;

/** Any will do. It shows only if the player gives up. */
const anyOf = (words: readonly string[]): string => words[Math.floor(Math.random() * words.length)] ?? '';

async function reply(game: Game, guess: string): Promise<Game> {
  const before = wordsLeftIn(game, await loadAnswers(game.language, game.length));
  const left = wordsLeftAfter(guess, before);
  return { ...game, answer: anyOf(left) };
}

function announce(game: Game): { spoken: string; shown?: string } {
  const guess = game.guesses.at(-1) ?? '';
  const guesses = game.guesses.length;
  const row = text.play.scoredGuess({
    row: guesses,
    scored: scoredText(guess, scoreGuess(guess, game.answer)),
  });
  return guess === game.answer
    ? { spoken: `${row} ${text.play.won({ guesses })}`, shown: text.evasive.caught }
    : { spoken: row };
}

const evasive: Mode = {
  ...endlessVariant('evasive', EVASIVE_RULES, async (_, { language, length }) =>
    anyOf(await loadAnswers(language, length)),
  ),
  variant: {
    table: 'evasive',
    endless: 'evasive',
    reply,
    announce,
    clues: (game) => cluesText(knowledgeFrom(game?.guesses ?? [], game?.answer ?? ''), Infinity),
    sharedGrid: (game, squares) => emojiGrid({ ...game, guesses: game.guesses.slice(-SHARED_ROWS) }, squares),
  },

  name: () => text.evasive.name,
  statsNote: () => text.evasive.statsNote,
  sharedName: (game, name) =>
    text.evasive.shared({ name, won: resultOf(game)?.won === true, guesses: game.guesses.length }),
};

export const modes = { evasive };
