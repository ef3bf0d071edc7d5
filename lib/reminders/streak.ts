import { browser } from 'wxt/browser';
import { addDays, type Day } from '../game/calendar';
import { dailyStats, scoreOf } from '../stats/dailies';
import type { DailyGame } from '../game/game';
import { datesWon } from '../stats/records';
import type { Language } from '../game/language';
import { dailySlot } from '../storage/history/games';
import { basisFrom } from '../storage/records';
import { accept, read } from '../storage/transaction';
import { settingsSlot } from '../storage/settings';

const BATCH_SIZE = 32;

type IsWon = (date: Day, game: DailyGame | undefined) => boolean;

/** The games from a date on, in one direction, up to and including the first date that is not won. */
async function readRun(language: Language, from: Day, step: 1 | -1, isWon: IsWon): Promise<DailyGame[]> {
  const games: DailyGame[] = [];
  for (let passed = 0; ; passed += BATCH_SIZE) {
    const dates = Array.from({ length: BATCH_SIZE }, (_, index) => addDays(from, step * (passed + index)));
    const stored = await browser.storage.local.get(dates.map((date) => dailySlot({ language, date }).key));
    for (const date of dates) {
      const slot = dailySlot({ language, date });
      const game = accept(slot, stored[slot.key]);
      if (game) games.push(game);
      if (!isWon(date, game)) return games;
    }
  }
}

/** The current streak of `dailyStats`, from the games next to today and not the whole history. */
export async function readStreak(language: Language, today: Day): Promise<number> {
  const { restart, records } = basisFrom(await read(settingsSlot), language, today);
  const wonElsewhere = new Set(records.flatMap((record) => [...datesWon(record, '')]));
  const isWon: IsWon = (date, game) => {
    const score = game && scoreOf(game, restart);
    return score === undefined ? wonElsewhere.has(date) : score > 0;
  };
  const runs = await Promise.all([
    readRun(language, addDays(today, -1), -1, isWon),
    readRun(language, today, 1, isWon),
  ]);
  return dailyStats(runs.flat(), today, restart, records).currentStreak;
}
