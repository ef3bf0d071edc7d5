import { puzzleNumber } from '../game/schedule';
import { classicDaily, isSameTrack } from '../game/track';
import { dailyName, modeOf, spanLanguages } from '../modes';
import type { DailyToday } from '../stats/today';
import { text } from '../text/catalogue';
import { sentences } from '../text/phrases';
import type { Kind } from './due';
import type { Today } from './today';

export interface Wording {
  title: string;
  message: string;
}

/** Adds which daily is meant, unless the player has the usual one alone. */
function named(line: string, { dailies, foremost: { track }, language }: Today): string {
  if (dailies.length === 1 && isSameTrack(track, classicDaily(language))) return line;
  return text.share.withAside({
    text: line,
    aside: dailyName(track, spanLanguages(dailies) || track.language !== language),
  });
}

const titleOf = (kind: Kind, today: Today): string =>
  named(text.notification.titles[kind]({ number: puzzleNumber(today.foremost.due ?? today.day) }), today);

/** Only one streak is named, so this tells that others may be at stake. */
const tallyOf = ({ dailies, left }: Today): string[] =>
  dailies.length > 1 ? [text.today.done({ done: dailies.length - left.length, count: dailies.length })] : [];

function stakeOf({ track, guesses, currentStreak: streak, savableStreak }: DailyToday): string {
  if (savableStreak > 0)
    return sentences(text.play.yesterdayUnfinished, text.play.finishToKeep({ streak: savableStreak }));
  return sentences(
    (guesses > 0 || streak === 0) && text.notification.guessesLeft({ count: modeOf(track).rows - guesses }),
    streak > 0 && text.notification.atStake({ streak }),
  );
}

export function reminderWording(kind: Kind, today: Today): Wording {
  return { title: titleOf(kind, today), message: [stakeOf(today.foremost), ...tallyOf(today)].join('\n') };
}

export function tooltipOf(today: Today): string {
  const { day, left, foremost } = today;
  const state = { number: puzzleNumber(day), finished: left.length === 0, streak: foremost.currentStreak };
  const lines =
    foremost.savableStreak > 0
      ? [titleOf('reminder', today), stakeOf(foremost)]
      : [named(text.toolbar.tooltip(state), today)];
  return [...lines, ...tallyOf(today)].join('\n');
}
