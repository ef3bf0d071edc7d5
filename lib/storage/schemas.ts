import * as v from 'valibot';
import { isDay, isMoment } from '../game/calendar';
import { LANGUAGE_CODES, WORD_LENGTHS } from '../game/language';

export const daySchema = v.pipe(v.string(), v.check(isDay));
export const momentSchema = v.pipe(v.string(), v.check(isMoment));
export const countSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const idSchema = v.pipe(v.string(), v.regex(/^[0-9a-z]{8}$/));
export const languageSchema = v.picklist(LANGUAGE_CODES);
export const lengthSchema = v.picklist(WORD_LENGTHS);

/**
 * An object schema that lets unknown fields through, so that a rewrite does not lose what a newer version added. Its
 * inferred type has only the listed fields, so the compiler still catches a misspelt name.
 */
export const storedObject = v.looseObject as unknown as typeof v.object;
