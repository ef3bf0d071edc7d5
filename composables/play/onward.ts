import { computed, type ComputedRef } from 'vue';
import { timeToMidnight } from '@/lib/game/calendar';
import { isSameTrack, type Puzzle } from '@/lib/game/track';
import { dailyName } from '@/lib/modes';
import { dailyToday } from '@/lib/stats/today';
import { text } from '@/lib/text/catalogue';
import { missedDayName } from '@/lib/text/catch-up';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useToday } from '@/stores/progress/today';

interface Onward {
  /** The label of the result card's last button. */
  label: string;
  /** The game that the button opens. If it is undefined, the button starts a practice game. */
  puzzle?: Puzzle;
  /** A line that says which daily is waiting, or else when the next word comes. */
  note: string;
}

/** Works out what the result card offers to play next. */
export function useNextGame(): ComputedRef<Onward> {
  const game = useGame();
  const figures = useFigures();
  const today = useToday();
  const clock = useClock();

  /**
   * After a past date, the same daily goes on with its other missed days and then today, even if it is not listed.
   */
  const waiting = computed(() => {
    const own = game.otherDay && figures.revealed && dailyToday(figures.revealed, figures.daily, clock.today);
    return own && own.datesLeft.length > 0 ? own : today.next;
  });

  function countdown(): string {
    const [hours, minutes] = timeToMidnight(clock.now);
    return text.result.nextWord({ hours, minutes });
  }

  return computed(() => {
    const isEndless = game.mode.countsIn === 'tallies';
    const practice = isEndless ? text.result.newGame : text.result.practice;
    if (!waiting.value) {
      const back = game.otherDay && {
        label: text.result.today,
        puzzle: { ...game.puzzle, date: clock.today },
      };
      return { label: practice, ...back, note: countdown() };
    }
    const { track, missedDays } = waiting.value;
    const [missedDay] = missedDays;
    const isSameDaily = isSameTrack(track, figures.daily);
    const isOwnToday = isSameDaily && !missedDay;
    const name = [
      !isSameDaily && dailyName(track, today.namesLanguages || track.language !== game.puzzle.language),
      missedDay && missedDayName(missedDay),
    ];
    const note = isOwnToday
      ? text.today.waiting
      : text.today.nextIs({ name: name.filter(Boolean).join(', ') });
    if (isEndless) return { label: practice, note };
    const puzzle = { ...track, date: missedDay ?? clock.today };
    return { label: isOwnToday ? text.result.today : text.today.next, puzzle, note };
  });
}
