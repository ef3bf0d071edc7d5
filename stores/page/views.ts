import { defineStore } from 'pinia';
import { ref } from 'vue';

export type View =
  | 'help'
  | 'stats'
  | 'variant-stats'
  | 'settings'
  | 'more'
  | 'archive'
  | 'challenge'
  | 'give-up'
  | 'share'
  | 'review'
  | 'elsewhere'
  | 'ahead'
  | 'import';

export const useViews = defineStore('views', () => {
  const current = ref<View>();
  /** What the view was opened for: a section of Settings, the game to give up, a copy that failed. */
  const subject = ref<string>();
  return {
    current,
    subject,
    open: (view: View, about?: string): void => void ([current.value, subject.value] = [view, about]),
    close: (): void => void (current.value = undefined),
  };
});
