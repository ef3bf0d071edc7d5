import * as v from 'valibot';
import type { Day } from '../../game/calendar';
import { daySchema } from '../schemas';
import { update, type Slot } from '../transaction';

/** Which board the player chose last. Open pages follow it. */
export interface Place {
  /** A mode's name. A later version may have stored one that this one lacks. */
  mode: string;
  /** A date other than `chosenOn`. */
  date?: Day;
  chosenOn: Day;
  /** Makes each choice a change, so that pages hear of the same board being chosen again. */
  chosenAt: number;
}

export const placeSlot: Slot<Place> = {
  key: 'place',
  format: {
    version: 1,
    schema: v.looseObject({
      mode: v.string(),
      date: v.optional(daySchema),
      chosenOn: daySchema,
      chosenAt: v.number(),
    }),
  },
};

export async function savePlace(mode: string, today: Day, date?: Day): Promise<void> {
  await update(placeSlot, (stored) => ({ ...stored, mode, date, chosenOn: today, chosenAt: Date.now() }));
}
