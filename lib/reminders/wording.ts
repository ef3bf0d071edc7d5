import { puzzleNumber } from '../game/schedule';
import { classicDaily, isSameTrack } from '../game/track';
import { dailyName, modeOf, hasSeveralLanguages } from '../modes';
import type { DailyToday } from '../stats/today';
import { text } from '../text/catalogue';
import { catchUpText } from '../text/catch-up';
import { sentences } from '../text/phrases';
import type { NotificationKind } from './due';
import type { Today } from './today';

export interface NotificationText {
  title: string;
  message: string;
}

/** Adds the daily's name to a line, unless the player's only daily is the classic one in their chosen language. */
function named(line: string, { dailies, featured: { track }, language }: Today): string {
  if (dailies.length === 1 && isSameTrack(track, classicDaily(language))) return line;
  return text.share.withAside({
    text: line,
    aside: dailyName(track, hasSeveralLanguages(dailies) || track.language !== language),
  });
}

const titleOf = (kind: NotificationKind, today: Today): string =>
  named(
    text.notification.titles[kind]({ number: puzzleNumber(today.featured.datesLeft[0] ?? today.day) }),
    today,
  );

/** Gives a line such as "1 of 3 done". A notification names one daily, so this shows that others are left too. */
const tallyOf = ({ dailies, left }: Today): string[] =>
  dailies.length > 1 ? [text.today.done({ done: dailies.length - left.length, count: dailies.length })] : [];

function stakeOf(daily: DailyToday): string {
  const { track, guesses, currentStreak: streak, missedDays } = daily;
  if (missedDays.length > 0) return catchUpText(daily);
  return sentences(
    (guesses > 0 || streak === 0) && text.notification.guessesLeft({ count: modeOf(track).rows - guesses }),
    streak > 0 && text.notification.atStake({ streak }),
  );
}

export function reminderWording(kind: NotificationKind, today: Today): NotificationText {
  return { title: titleOf(kind, today), message: [stakeOf(today.featured), ...tallyOf(today)].join('\n') };
}

/** Returns the text of the toolbar icon's tooltip. */
export function tooltipOf(today: Today): string {
  const { day, left, featured } = today;
  const state = { number: puzzleNumber(day), finished: left.length === 0, streak: featured.currentStreak };
  const lines =
    featured.missedDays.length > 0
      ? [titleOf('reminder', today), stakeOf(featured)]
      : [named(text.toolbar.tooltip(state), today)];
  return [...lines, ...tallyOf(today)].join('\n');
}
