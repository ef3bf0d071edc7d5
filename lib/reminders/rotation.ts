import * as v from 'valibot';
import type { Day } from '../game/calendar';
import { dailyWord } from '../game/schedule';
import { countSchema, daySchema } from '../storage/schemas';
import { read, transact, type StorageItem } from '../storage/transaction';
import { loadSchedule } from '../words/lists';
import type { Today } from './today';

/**
 * The background's record of the current classic daily. Pages compute the word from the date, and never wait for
 * this.
 */
interface Rotation {
  /** Version 1.0.0 had only English, and did not store this. */
  language?: string;
  day: Day;
  word: string;
  finished: boolean;
  streak: number;
}

const rotationItem: StorageItem<Rotation> = {
  key: 'rotation',
  format: {
    version: 1,
    schema: v.looseObject({
      language: v.optional(v.string()),
      day: daySchema,
      word: v.string(),
      finished: v.boolean(),
      streak: countSchema,
    }),
  },
};

/** Stores today's classic word, whether it is finished and the streak, unless they are stored already. */
export async function rotateDailyWord({ day, language, classic }: Today): Promise<void> {
  const { progress, currentStreak: streak } = classic;
  const finished = progress === 'won' || progress === 'lost';
  const last = await read(rotationItem);
  const isSameDaily = last?.day === day && (last.language ?? 'en') === language;
  if (isSameDaily && last.finished === finished && last.streak === streak) return;
  const word = dailyWord(day, await loadSchedule(language));
  await transact(async (storage) => {
    const stored = await storage.get(rotationItem);
    if (storage.canWrite(rotationItem))
      storage.set(rotationItem, { ...stored, language, day, word, finished, streak });
  });
}
