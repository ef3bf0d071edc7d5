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
  /** A screen reader is to leave out what is shown. */
  isQuiet?: boolean;
}

const READING_TIME = { least: 2500, perCharacter: 70, lingering: 10_000 };

/** One passing message at a time, so that a screen reader says each thing once. */
export const useStatusMessage = defineStore('status-message', () => {
  const current = shallowRef<Message & { id: number }>();
  let nextId = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastText: string | undefined;

  /** Orca takes the same text twice for one event, so a repeat gets a space of no width. */
  function afresh(said?: string): string | undefined {
    lastText = said && said === lastText ? `${said}\ufeff` : said;
    return lastText;
  }

  function clear(): void {
    clearTimeout(timer);
    current.value = undefined;
  }

  function say(message: Message): void {
    clear();
    const part = message.shown ? 'shown' : 'spoken';
    current.value = { ...message, [part]: afresh(message[part]), id: nextId++ };
    const toRead = (message.shown ?? message.spoken ?? '').length * READING_TIME.perCharacter;
    timer = setTimeout(
      clear,
      message.lingers ? READING_TIME.lingering : Math.max(READING_TIME.least, toRead),
    );
  }

  /** Tells what a key did. A message that lingers stays in view. */
  function echo(spoken: string): void {
    if (current.value?.lingers) current.value = { ...current.value, spoken: afresh(spoken), isQuiet: true };
    else say({ spoken });
  }

  /** Lengthens what is about to be spoken, if anything is. */
  function add(more: string): void {
    if (current.value?.spoken)
      current.value = { ...current.value, spoken: `${current.value.spoken} ${more}` };
  }

  return { current, say, echo, add, clear };
});
