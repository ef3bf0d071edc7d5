import { defineStore } from 'pinia';
import { ref, shallowRef, triggerRef, watch } from 'vue';
import type { Day } from '@/lib/game/calendar';
import type { DailyGame } from '@/lib/game/game';
import type { Tally } from '@/lib/game/tally';
import { followHistory, readHistory, type History } from '@/lib/storage/history';
import { causeOf, reportProblem } from '@/lib/storage/problems';
import { useReveal } from './reveal';

/** Every daily and tally. Reading begins when something first uses this store, never while a page opens. */
export const useHistory = defineStore('history', () => {
  const reveal = useReveal();
  const dailies = shallowRef(new Map<Day, DailyGame>());
  const tallies = shallowRef(new Map<string, Tally>());
  const isLoaded = ref(false);
  const pending: History[] = [];

  // Changes wait for the tiles, or the figures would give the ending away.
  function applyPending(): void {
    if (!isLoaded.value || reveal.isRevealing) return;
    for (const change of pending.splice(0)) apply(change);
  }

  function apply(change: History): void {
    for (const game of change.dailies) dailies.value.set(game.date, game);
    for (const tally of change.tallies) tallies.value.set(tally.id, tally);
    if (change.dailies.length > 0) triggerRef(dailies);
    if (change.tallies.length > 0) triggerRef(tallies);
  }

  followHistory((change) => {
    pending.push(change);
    applyPending();
  });
  watch(() => reveal.isRevealing, applyPending);

  readHistory()
    .then(apply, (error: unknown) => reportProblem({ kind: 'read-failed', cause: causeOf(error) }))
    .finally(() => {
      isLoaded.value = true;
      applyPending();
    });

  return { dailies, tallies, isLoaded };
});
