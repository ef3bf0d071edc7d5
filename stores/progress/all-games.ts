import { defineStore } from 'pinia';
import { computed, shallowRef, triggerRef } from 'vue';
import type { DailyGame } from '@/lib/game/game';
import type { Tally } from '@/lib/game/tally';
import { afterBulk } from '@/lib/storage/history/bulk';
import { followHistory, readHistory, type History, type HistoryChange } from '@/lib/storage/history/read';
import { dailyKey } from '@/lib/storage/history/keys';
import { followRecord } from '@/stores/progress/follow-record';
import { useSettings } from '@/stores/settings/settings';

const FEW = 10;

/** Every daily and tally of the chosen language. They are read when a view first asks, never as a page opens. */
export const useAllGames = defineStore('all-games', () => {
  const settings = useSettings();
  const dailies = shallowRef(new Map<string, DailyGame>());
  const tallies = shallowRef(new Map<string, Tally>());

  function apply({ gone = [], ...change }: History & Partial<HistoryChange>): void {
    for (const key of gone) dailies.value.delete(key);
    for (const game of change.dailies) dailies.value.set(dailyKey(game), game);
    for (const tally of change.tallies) tallies.value.set(tally.id, tally);
    if (change.dailies.length + gone.length > 0) triggerRef(dailies);
    if (change.tallies.length > 0) triggerRef(tallies);
  }

  const { isLoaded, pending, applyPending } = followRecord(readHistory(), apply);
  followHistory((change) => {
    pending.push(change);
    // Each batch of an import would have all the figures counted again.
    if (change.dailies.length + change.tallies.length > FEW) void afterBulk().then(applyPending);
    else applyPending();
  });

  const inLanguage = <T extends DailyGame | Tally>(all: Map<string, T>): T[] =>
    [...all.values()].filter(({ language }) => language === settings.values.language);

  return {
    isLoaded,
    dailies: computed(() => new Map(inLanguage(dailies.value).map((game) => [game.date, game]))),
    tallies: computed(() => inLanguage(tallies.value)),
    /** In every language. */
    everything: computed(() => ({
      dailies: [...dailies.value.values()],
      tallies: [...tallies.value.values()],
    })),
  };
});
