import { computed, type ComputedRef } from 'vue';
import type { Game } from '@/lib/game/game';
import { endsWholeMonth } from '@/lib/stats/milestones';

/** Tells whether these dailies include every date of some month. */
export function useHasWholeMonth(games: () => readonly Game[]): ComputedRef<boolean> {
  return computed(() => {
    const played = new Set(games().map(({ date }) => date));
    // Only a month's last few days can end it, and the full test is slow for thousands of games.
    const mayEnd = (date: string): boolean => date.slice(-2) >= '28';
    return games().some(({ date = '' }) => mayEnd(date) && endsWholeMonth(date, (day) => played.has(day)));
  });
}
