import { addDays, type Day } from '../game/calendar';
import { countsIfFinishedOn } from '../game/game';
import { recentScores, type Summary } from './summary';

export interface RecentDay {
  date: Day;
  /** An `open` day can still be played and count. An `uncounted` one was finished too late, or before a restart. */
  state: 'won' | 'lost' | 'open' | 'uncounted' | 'missed';
}

/** Tells how a daily track went on each of the seven days that end today. Wins in imported records count as wins. */
export function lastSevenDays(summary: Summary, key: string, today: Day): RecentDay[] {
  const scores = recentScores(summary, key);

  function stateOn(date: Day): RecentDay['state'] {
    // A date can have both an imported win and a loss while catching up. The streak goes by the win.
    const ofDate = scores.filter((one) => one.date === date);
    if (ofDate.length > 0) return ofDate.some(({ score }) => score !== 0) ? 'won' : 'lost';
    const played = summary.calendars[key]?.recent[date];
    if (played && played.progress !== 'begun') return 'uncounted';
    return countsIfFinishedOn(date, today) ? 'open' : 'missed';
  }

  const dates = Array.from({ length: 7 }, (_, index) => addDays(today, index - 6));
  return dates.map((date) => ({ date, state: stateOn(date) }));
}
