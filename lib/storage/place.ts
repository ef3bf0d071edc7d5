import * as v from 'valibot';
import type { Day } from '../game/calendar';
import { daySchema } from './games';
import { KEYS } from './keys';
import { update, type Slot } from './record';

/** Which board the player chose last. Open pages follow it. */
export interface Place {
  mode: 'daily' | 'practice' | 'challenge';
  /** A daily other than that of `chosenOn`. */
  date?: Day;
  chosenOn: Day;
  /** Makes each choice a change, so that pages hear of the same board being chosen again. */
  chosenAt: number;
}

export const placeSlot: Slot<Place> = {
  key: KEYS.place,
  format: {
    version: 1,
    schema: v.looseObject({
      mode: v.picklist(['daily', 'practice', 'challenge']),
      date: v.optional(daySchema),
      chosenOn: daySchema,
      chosenAt: v.number(),
    }),
  },
};

export async function savePlace(mode: Place['mode'], today: Day, date?: Day): Promise<void> {
  await update(placeSlot, (stored) => ({ ...stored, mode, date, chosenOn: today, chosenAt: Date.now() }));
}
