import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { browser } from 'wxt/browser';
import type { DatedGame } from '@/lib/game/game';
import { isSameTrack, type Track } from '@/lib/game/track';
import { afterBulkWrites } from '@/lib/storage/history/bulk';
import { emptyHistory, readHistory, applyStored } from '@/lib/storage/history/read';
import { historyPartOf } from '@/lib/storage/history/items';
import { causeOf, reportProblem } from '@/lib/storage/problems';
import { useReveal } from '@/stores/play/reveal';

const CHANGES_OF_A_BULK_WRITE = 10;

/** Holds every daily and tally. They are read when a view first needs them, never as a page opens. */
export const useHistory = defineStore('history', () => {
  const reveal = useReveal();
  const all = shallowRef(emptyHistory());
  const isLoaded = ref(false);
  const pending = new Map<string, unknown>();

  function applyPending(): void {
    // Changes wait until the tiles have turned, or the figures would give the ending away.
    if (!isLoaded.value || reveal.isRevealing || pending.size === 0) return;
    for (const [key, raw] of pending) applyStored(all.value, key, raw);
    pending.clear();
    all.value = { ...all.value };
  }

  watch(() => reveal.isRevealing, applyPending);
  browser.storage.local.onChanged.addListener((changes) => {
    for (const [key, { newValue }] of Object.entries(changes))
      if (historyPartOf(key)) pending.set(key, newValue);
    // An import is applied once it is over, since each of its batches would have all the figures counted again.
    if (pending.size > CHANGES_OF_A_BULK_WRITE) void afterBulkWrites().then(applyPending);
    else applyPending();
  });
  readHistory()
    .then((history) => (all.value = history))
    .catch((error: unknown) => reportProblem({ kind: 'read-failed', cause: causeOf(error) }))
    .finally(() => {
      isLoaded.value = true;
      applyPending();
    });

  const dailiesIn = (track: Track): DatedGame[] =>
    [...all.value.dailies.values()].filter((game) => isSameTrack(game, track));

  return { all, isLoaded, dailiesIn };
});
