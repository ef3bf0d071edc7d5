import { puzzleNumber } from '../game/schedule';
import { text } from '../text/catalogue';
import { sentences } from '../text/phrases';
import type { Kind } from './due';
import type { Today } from './rotation';

export interface Wording {
  title: string;
  message: string;
}

export function reminderWording(kind: Kind, { day, streak, isBegun, guessesLeft }: Today): Wording {
  return {
    title: text.notification.titles[kind]({ number: puzzleNumber(day) }),
    message: sentences(
      (isBegun || streak === 0) && text.notification.guessesLeft({ count: guessesLeft }),
      streak > 0 && text.notification.atStake({ streak }),
    ),
  };
}
