import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useStatusMessage } from '@/stores/page/status-message';

export type View =
  | 'help'
  | 'stats'
  | 'settings'
  | 'today'
  | 'more'
  | 'archive'
  | 'other-board'
  | 'challenge'
  | 'give-up'
  | 'share'
  | 'review'
  | 'elsewhere'
  | 'ahead'
  | 'import';

export const useViews = defineStore('views', () => {
  const current = ref<View>();
  /** What the view was opened for: a section of Settings, a track's figures, the game to give up, what to share. */
  const subject = ref<string>();

  function open(view: View, about?: string): void {
    // Otherwise a screen reader would announce the old message again when the view closes.
    useStatusMessage().clear();
    current.value = view;
    subject.value = about;
  }

  return { current, subject, open, close: (): void => void (current.value = undefined) };
});
