import { computed, ref, type Ref } from 'vue';
import { resultsAsLines } from '@/lib/share/forms';
import { dailyItem } from '@/lib/storage/history/items';
import { useClock } from '@/stores/page/clock';
import { useToday } from '@/stores/progress/today';
import { useStoredValues } from '@/stores/storage/values';

interface WholeDay {
  isComplete: boolean;
  isLoaded: Ref<boolean>;
  written: Readonly<Ref<string>>;
}

/**
 * Gives all of today's results as one text to share. The date is fixed when this is called, so that the text does
 * not become empty at midnight.
 */
export function useWholeDay(): WholeDay {
  const stored = useStoredValues();
  const { isComplete, dailies } = useToday();
  const date = useClock().today;
  const items = isComplete ? dailies.map(({ track }) => dailyItem({ ...track, date })) : [];
  const isLoaded = ref(!isComplete);
  void stored.load(items).then(() => (isLoaded.value = true));
  const written = computed(() => resultsAsLines(items.flatMap((item) => stored.get(item) ?? [])));
  return { isComplete, isLoaded, written };
}
