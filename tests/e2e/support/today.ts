import { addDays } from '../../../lib/game/calendar';
import { dailiesUpTo, OFFER_ANSWERED, storedDailies } from './history';
import { dailyIn } from './languages';
import { TODAY } from './project';
import { boardsDaily, storedBoards } from './variants';

const daysBefore = (count) => Array.from({ length: count }, (_, index) => addDays(TODAY, -1 - index));

/** A player with streaks up to yesterday in the English daily, four boards and the German daily. */
export const threeDailies = ({ english = 5, boards = 3, german = 2 } = {}) => ({
  ...OFFER_ANSWERED,
  ...storedDailies([
    ...dailiesUpTo(addDays(TODAY, -1), english),
    ...daysBefore(german).map((day) => dailyIn('de', day)),
  ]),
  ...storedBoards(...daysBefore(boards).map((day) => boardsDaily('boards-4', day, [0, 1, 2, 3]))),
});
