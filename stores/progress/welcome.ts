import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { onPinChange } from '@/lib/browser/pinning';
import { queryBrowser } from '@/lib/frame/inputs';
import { isOver } from '@/lib/game/game';
import { isClassic } from '@/lib/game/rules';
import { countFinishedDailies } from '@/lib/stats/figures';
import { adviceItem, logAdvice } from '@/lib/storage/page/advice';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** The welcome for new players. It shows until they finish any game, or import a record. */
export const useWelcome = defineStore('welcome', () => {
  const stored = useStoredValues();
  const summary = useSummary();
  const game = useGame();
  const reveal = useReveal();
  const needsPinning = ref(false);

  const isNew = computed<boolean>((before) => {
    // The welcome stays while the tiles turn. If it vanished, the player would know early that the game is over.
    if (before && reveal.isRevealing) return true;
    const { current } = summary;
    if (!current || current.restart || current.records.length + current.tallies.length > 0) return false;
    const challenge = game.gameIn('challenge');
    return countFinishedDailies(current) === 0 && !(challenge && isOver(challenge));
  });
  /** The welcome explains the classic rules, so other modes do not show it. */
  const isDue = computed(() => isNew.value && isClassic(game.mode));
  const showsLine = computed(() => isDue.value && !stored.get(adviceItem)?.welcomeDismissed);

  async function follow(): Promise<void> {
    if (!isNew.value) return;
    const checkPinning = async (): Promise<void> =>
      void (needsPinning.value = await queryBrowser('unpinned'));
    onPinChange(checkPinning);
    await checkPinning();
  }

  function dismissLine(): Promise<void> {
    return useStorageProblems().attempt(async () =>
      stored.put(adviceItem, await logAdvice({ welcomeDismissed: true })),
    );
  }

  const openImport = (): void => useViews().open('import');

  return { isDue, showsLine, needsPinning, follow, dismissLine, openImport };
});
