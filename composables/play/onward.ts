import { computed, type ComputedRef } from 'vue';
import { timeToMidnight } from '@/lib/game/calendar';
import { isSameTrack, type Puzzle } from '@/lib/game/track';
import { dailyName } from '@/lib/modes';
import { dailyToday } from '@/lib/stats/today';
import { text } from '@/lib/text/catalogue';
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
export function useOnward(): ComputedRef<Onward> {
  const game = useGame();
  const figures = useFigures();
  const today = useToday();
  const clock = useClock();

  /** After a past date, that track's game of today comes first, kept or not. */
  const waiting = computed(() => {
    const own = game.otherDay && figures.revealed && dailyToday(figures.revealed, figures.daily, clock.today);
    return own && own.due ? own : today.next;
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
    const { track, due } = waiting.value;
    const isOwn = isSameTrack(track, figures.daily) && due === clock.today;
    const name = dailyName(track, today.namesLanguages || track.language !== game.puzzle.language);
    const note = isOwn ? text.today.waiting : text.today.nextIs({ name });
    if (isEndless) return { label: practice, note };
    return { label: isOwn ? text.result.today : text.today.next, puzzle: { ...track, date: due }, note };
  });
}
