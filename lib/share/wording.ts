import type { Difficulty } from '../game/difficulty';
import { isDated, resultOf, wasPlayedLate, type Game } from '../game/game';
import { LANGUAGE_NAMES } from '../game/language';
import { modeOf } from '../modes';
import { text } from '../text/catalogue';
import { scoreText } from '../text/phrases';

const DIFFICULTY_MARKS: Record<Difficulty, string> = { normal: '', hard: '*', ultra: '**' };

/** Appends a remark to a shared line if the game was played late or with a hint. */
export function withLateOrHintedNote(line: string, game: Game): string {
  const isLate = isDated(game) && wasPlayedLate(game);
  const aside = isLate ? text.modes.daily.late : game.hinted && text.modes.practice.hinted;
  return aside ? text.share.withAside({ text: line, aside }) : line;
}

/** The game's name in a shared result, which includes its mode and its language. */
export function sharedNameOf(game: Game): string {
  const { name, nameIn } = text.common;
  return modeOf(game).sharedName(
    game,
    game.language === 'en' ? name : nameIn({ language: LANGUAGE_NAMES[game.language] }),
  );
}

/** The first line of a shared result: the game's name, its score, and an asterisk or two for the hard modes. */
export function shareHeadingOf(game: Game): string {
  const mode = modeOf(game);
  // A mode with unlimited guesses has no score such as 3/6, and its name already includes the number of guesses.
  if (mode.rows === Infinity) return sharedNameOf(game);
  const { won = false, guessCount = 0 } = resultOf(game) ?? {};
  const score = scoreText(won, guessCount, mode.rows);
  const name = sharedNameOf(game);
  return withLateOrHintedNote(
    text.share.heading({ name, score: score + DIFFICULTY_MARKS[game.difficulty] }),
    game,
  );
}
