import type { Difficulty } from '../game/difficulty';
import { isDated, isOnTime, resultOf, type Game } from '../game/game';
import { LANGUAGE_NAMES } from '../game/language';
import { modeOf } from '../modes';
import { text } from '../text/catalogue';
import { scoreText } from '../text/phrases';

const DIFFICULTY_MARKS: Record<Difficulty, string> = { normal: '', hard: '*', ultra: '**' };

export function withAside(line: string, game: Game): string {
  const isLate = isDated(game) && !isOnTime(game);
  const aside = isLate ? text.modes.daily.late : game.hinted && text.modes.practice.hinted;
  return aside ? text.share.withAside({ text: line, aside }) : line;
}

export function nameOf(game: Game): string {
  const { name, nameIn } = text.common;
  return modeOf(game).sharedName(
    game,
    game.language === 'en' ? name : nameIn({ language: LANGUAGE_NAMES[game.language] }),
  );
}

export function headingOf(game: Game): string {
  const mode = modeOf(game);
  // With no limit to the guesses, the name tells the score.
  if (mode.rows === Infinity) return nameOf(game);
  const { won = false, guessCount = 0 } = resultOf(game) ?? {};
  const score = scoreText(won, guessCount, mode.rows);
  const name = nameOf(game);
  return withAside(text.share.heading({ name, score: score + DIFFICULTY_MARKS[game.difficulty] }), game);
}
