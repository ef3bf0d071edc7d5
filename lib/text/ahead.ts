import type { Day } from '../game/calendar';
import { text } from './catalogue';
import { dateText } from './dates';

/**
 * Tells the player which games or restarts are dated in the future. The dates must be sorted, and there must be at
 * least one.
 */
export function futureDatesText({ games, restarts }: Record<'games' | 'restarts', Day[]>): string {
  const first = games[0];
  const last = games.at(-1);
  return first && last
    ? text.advice.gamesAhead({ count: games.length, from: dateText.medium(first), to: dateText.medium(last) })
    : text.advice.restartAhead({ date: dateText.medium(restarts[0] ?? '') });
}
