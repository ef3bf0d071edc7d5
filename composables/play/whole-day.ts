import { computed, ref, type Ref } from 'vue';
import { dayAsText } from '@/lib/share/forms';
import { dailySlot } from '@/lib/storage/history/slots';
import { useClock } from '@/stores/page/clock';
import { useToday } from '@/stores/progress/today';
import { useStoredValues } from '@/stores/storage/values';

interface WholeDay {
  isComplete: boolean;
  isLoaded: Ref<boolean>;
  written: Readonly<Ref<string>>;
}

/** Today's results as one text. The day is fixed when this is called, so that midnight does not empty it. */
export function useWholeDay(): WholeDay {
  const stored = useStoredValues();
  const { isComplete, dailies } = useToday();
  const date = useClock().today;
  const slots = isComplete ? dailies.map(({ track }) => dailySlot({ ...track, date })) : [];
  const isLoaded = ref(!isComplete);
  void stored.load(slots).then(() => (isLoaded.value = true));
  const written = computed(() => dayAsText(slots.flatMap((slot) => stored.get(slot) ?? [])));
  return { isComplete, isLoaded, written };
}
