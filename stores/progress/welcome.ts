import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { isUnpinned, onPinChange } from '@/lib/browser/pinning';
import { isOver } from '@/lib/game/game';
import { dailiesFinished } from '@/lib/stats/summary';
import { MODES, type ModeName } from '@/lib/modes';
import { adviceSlot, logAdvice } from '@/lib/storage/page/advice';
import { firstLanguageSlot } from '@/lib/storage/first-language';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useSummary } from '@/stores/progress/summary';
import { useSettings } from '@/stores/settings/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** What a newcomer is told, until their first game ends or a record arrives. */
export const useWelcome = defineStore('welcome', () => {
  const stored = useStoredValues();
  const summary = useSummary();
  const settings = useSettings();
  const game = useGame();
  const reveal = useReveal();
  const needsPinning = ref(false);

  const isDue = computed<boolean>((before) => {
    // Its leaving would give the ending away.
    if (before && reveal.isRevealing) return true;
    const { current } = summary;
    const played = stored.get(firstLanguageSlot)?.played ?? [];
    if (played.some((language) => language !== settings.values.language)) return false;
    if (
      !current ||
      current.records ||
      dailiesFinished(current) > 0 ||
      Object.keys(current.tallyIds).length > 0
    )
      return false;
    const games = (Object.keys(MODES) as ModeName[]).flatMap((name) => game.gameIn(name) ?? []);
    return !games.some(isOver);
  });
  const showsLine = computed(() => isDue.value && !stored.get(adviceSlot)?.welcomeDismissed);

  async function follow(): Promise<void> {
    if (!isDue.value) return;
    const ask = async (): Promise<void> => void (needsPinning.value = await isUnpinned());
    onPinChange(ask);
    await ask();
  }

  function dismissLine(): Promise<void> {
    return useStorageProblems().attempt(async () =>
      stored.put(adviceSlot, await logAdvice({ welcomeDismissed: true })),
    );
  }

  const openImport = (): void => useViews().open('import');

  return { isDue, showsLine, needsPinning, follow, dismissLine, openImport };
});
