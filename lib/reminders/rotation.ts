import * as v from 'valibot';
import { dayOf, type Day } from '../game/calendar';
import { isOver } from '../game/game';
import type { Language } from '../game/language';
import { CLASSIC } from '../game/rules';
import { dailyWord } from '../game/schedule';
import { classicDaily } from '../game/track';
import { figuresOf } from '../stats/figures';
import { dailySlot } from '../storage/history/slots';
import { readSummary } from '../storage/history/summary-repair';
import { countSchema, daySchema } from '../storage/schemas';
import { read, transact, type Slot } from '../storage/transaction';
import { loadSchedule } from '../words/lists';

/** The daily that the background last turned to. Pages work theirs out themselves, and never wait for it. */
interface Rotation {
  /** Left out by version 1.0.0, which had only English. */
  language?: string;
  day: Day;
  word: string;
  finished: boolean;
  streak: number;
}

/** What the toolbar and a notification may tell. The word is not part of it. */
export interface Today extends Omit<Rotation, 'word' | 'language'> {
  isBegun: boolean;
  guessesLeft: number;
}

const rotationSlot: Slot<Rotation> = {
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

/** Turns to the day of `now`, unless that is done. */
export async function rotateTo(language: Language, now: Date): Promise<Today> {
  const day = dayOf(now);
  const streak = figuresOf(await readSummary(), classicDaily(language), CLASSIC, now).currentStreak;
  const [last, game] = await Promise.all([read(rotationSlot), read(dailySlot({ language, date: day }))]);
  const finished = game !== undefined && isOver(game);
  const isCurrent = last?.day === day && (last.language ?? 'en') === language && last.finished === finished;

  if (!isCurrent || streak !== last.streak) {
    const word = dailyWord(day, await loadSchedule(language));
    await transact(async (storage) => {
      const stored = await storage.get(rotationSlot);
      if (storage.canWrite(rotationSlot))
        storage.set(rotationSlot, { ...stored, language, day, word, finished, streak });
    });
  }
  const guessed = game?.guesses.length ?? 0;
  return { day, finished, streak, isBegun: guessed > 0, guessesLeft: CLASSIC.rows - guessed };
}
