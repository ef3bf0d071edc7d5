import { defineStore } from 'pinia';
import { ref } from 'vue';

export type View =
  'help' | 'stats' | 'settings' | 'more' | 'archive' | 'challenge' | 'give-up' | 'share' | 'review';

export const useViews = defineStore('views', () => {
  const current = ref<View>();
  return {
    current,
    open: (view: View): void => void (current.value = view),
    close: (): void => void (current.value = undefined),
  };
});
