import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

interface Message {
  shown?: string;
  /** For screen readers alone, ahead of what is shown. */
  spoken?: string;
  /** The word of a game that was just given up. */
  answer?: string;
  /** It stays long enough to think about. */
  lingers?: boolean;
}

const READING_TIME = { least: 2500, perCharacter: 70, lingering: 10_000 };

/** One passing message at a time, so that a screen reader says each thing once. */
export const useStatusMessage = defineStore('status-message', () => {
  const current = shallowRef<Message & { id: number }>();
  let nextId = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function clear(): void {
    clearTimeout(timer);
    current.value = undefined;
  }

  function say(message: Message): void {
    clear();
    current.value = { ...message, id: nextId++ };
    const toRead = (message.shown ?? message.spoken ?? '').length * READING_TIME.perCharacter;
    timer = setTimeout(
      clear,
      message.lingers ? READING_TIME.lingering : Math.max(READING_TIME.least, toRead),
    );
  }

  return { current, say, clear };
});
