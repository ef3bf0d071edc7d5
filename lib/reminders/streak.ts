import { browser } from 'wxt/browser';
import { addDays, type Day } from '../game/calendar';
import { dailyStats } from '../game/daily-stats';
import { isOnTime, resultOf, type DailyGame } from '../game/game';
import type { Language } from '../game/language';
import { restartInForce } from '../game/restart';
import { dailySlot } from '../storage/games';
import { accept, read } from '../storage/record';
import { restartsFrom } from '../storage/restarts';
import { settingsSlot } from '../storage/settings';

const BATCH_SIZE = 32;

/** The games from a date on, in one direction, up to and including the first that is no win on time. */
async function readRun(language: Language, from: Day, step: 1 | -1): Promise<DailyGame[]> {
  const games: DailyGame[] = [];
  for (;;) {
    const slots = Array.from({ length: BATCH_SIZE }, (_, index) =>
      dailySlot({ language, date: addDays(from, step * (games.length + index)) }),
    );
    const stored = await browser.storage.local.get(slots.map((slot) => slot.key));
    for (const slot of slots) {
      const game = accept(slot, stored[slot.key]);
      if (game) games.push(game);
      if (!game || !isOnTime(game) || !resultOf(game)?.won) return games;
    }
  }
}

/** The current streak of `dailyStats`, from the games next to today and not the whole history. */
export async function readStreak(language: Language, today: Day): Promise<number> {
  const runs = await Promise.all([readRun(language, addDays(today, -1), -1), readRun(language, today, 1)]);
  const restart = restartInForce(restartsFrom(await read(settingsSlot)), today);
  return dailyStats(runs.flat(), today, restart).currentStreak;
}
