import * as v from 'valibot';
import { orderedStarts, type Removal } from '../../game/removal';
import { daySchema, languageSchema } from './games';
import { REMOVAL_PREFIX } from './keys';
import type { Format, Slot } from '../transaction';

export const startsSchema = v.pipe(
  v.array(v.pipe(v.number(), v.safeInteger())),
  v.minLength(1),
  v.transform(orderedStarts),
);

export const removalFormat: Format<Removal> = {
  version: 1,
  schema: v.looseObject({ language: languageSchema, date: daySchema, starts: startsSchema }),
};

export function removalSlot({ language, date }: Pick<Removal, 'language' | 'date'>): Slot<Removal> {
  return { key: `${REMOVAL_PREFIX}${language}:${date}`, format: removalFormat };
}
