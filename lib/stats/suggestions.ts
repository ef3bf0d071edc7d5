import { addDays, dayNumber, type Day } from '../game/calendar';
import { BOARDS_KINDS } from '../game/rules';
import { tracksIn } from './figures';
import type { Summary } from './summary';

const SUGGESTIONS = ['boards', 'evasive', 'archive', 'language'] as const;
export type Suggestion = (typeof SUGGESTIONS)[number];

const WEEK = 7;

/**
 * Picks one way to play that a player in their first week has not tried. The week begins with the first daily that
 * counts, and the pick changes from day to day.
 */
export function suggestionFor(summary: Summary, today: Day): Suggestion | undefined {
  const calendars = Object.values(summary.calendars);
  const entries = calendars.flatMap(({ recent }) => Object.entries(recent));
  const [firstDay] = entries.flatMap(([date, { score }]) => (score === undefined ? [] : [date])).sort();
  const playedEarlier = calendars.some(
    ({ earlier }) => earlier.losses + Object.keys(earlier.wins).length > 0,
  );
  if (!firstDay || firstDay <= addDays(today, -WEEK) || playedEarlier || summary.restart) return undefined;

  const tracks = tracksIn(summary);
  const hasTried: Record<Suggestion, boolean> = {
    boards: tracks.some(({ kind }) => BOARDS_KINDS.some((boards) => kind.startsWith(boards))),
    evasive: tracks.some(({ kind }) => kind === 'evasive'),
    archive:
      calendars.some(({ earlierFinished }) => earlierFinished > 0) ||
      entries.some(([date, { isLate }]) => isLate || date < firstDay),
    language: new Set(tracks.map(({ language }) => language)).size > 1,
  };
  const untried = SUGGESTIONS.filter((suggestion) => !hasTried[suggestion]);
  return untried[Math.abs(dayNumber(today) - dayNumber(firstDay)) % untried.length];
}
