import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { dailiesFinished, type Summary } from '@/lib/stats/summary';
import { adviceSlot, logAdvice, type AdviceLog } from '@/lib/storage/page/advice';
import { canBackUp } from '@/lib/sync/downloads/access';
import { CARRIER_NAMES, downloadsSetupSlot, isCarrierOn, statusSlot } from '@/lib/sync/state';
import { troubleOf } from '@/lib/sync/trouble';
import { useClock } from '@/stores/page/clock';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

const DAILIES_BEFORE_OFFER = 7;

/** What the game has to say about keeping the player's record. It says one thing at a time, and each once. */
export const useAdvice = defineStore('advice', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const summary = useSummary();
  const clock = useClock();
  const game = useGame();
  const reveal = useReveal();

  const log = computed(() => stored.get(adviceSlot) ?? {});
  const note = (changes: AdviceLog): Promise<void> =>
    problems.attempt(async () => stored.put(adviceSlot, await logAdvice(changes)));

  const troubles = computed(() =>
    CARRIER_NAMES.flatMap((carrier) => {
      const trouble = isCarrierOn(carrier, stored.get)
        ? troubleOf(stored.get(statusSlot(carrier)))
        : undefined;
      const told = log.value.troubles?.[carrier];
      const isTold = told?.since === trouble?.since && (told?.mustAct || !trouble?.mustAct);
      return trouble && !isTold ? [{ carrier, ...trouble }] : [];
    }),
  );

  function isOfferDue(history: Summary): boolean {
    const { offeredOn = clock.today, offerAnswered } = log.value;
    if (offerAnswered || offeredOn !== clock.today || !canBackUp()) return false;
    // The seventh game counts once its last tile has turned.
    const isTurning = game.modeName === 'daily' && game.isToday && game.over && !reveal.showsResult;
    const dailies = dailiesFinished(history) - Number(isTurning);
    // One who has switched it off knows of it.
    const hasChosen = isCarrierOn('webdav', stored.get) || stored.get(downloadsSetupSlot) !== undefined;
    return dailies >= DAILIES_BEFORE_OFFER && !hasChosen;
  }

  const current = computed(() => {
    if (!summary.current || problems.notice) return undefined;
    if (summary.lastAhead && summary.lastAhead !== log.value.keptUpTo) return { kind: 'ahead' } as const;
    const [trouble] = troubles.value;
    if (trouble) return { kind: 'trouble', ...trouble } as const;
    return isOfferDue(summary.current) ? ({ kind: 'offer' } as const) : undefined;
  });

  watch(
    () => current.value?.kind === 'offer' && !log.value.offeredOn,
    (isFirstShown) => isFirstShown && note({ offeredOn: clock.today }),
  );

  const keepAhead = (): Promise<void> => note({ keptUpTo: summary.lastAhead });

  function dismiss(): Promise<void> {
    const advice = current.value;
    if (advice?.kind === 'ahead') return keepAhead();
    if (advice?.kind !== 'trouble') return note({ offerAnswered: true });
    const { carrier, since, mustAct } = advice;
    return note({ troubles: { ...log.value.troubles, [carrier]: { since, mustAct } } });
  }

  return { current, dismiss, keepAhead };
});
