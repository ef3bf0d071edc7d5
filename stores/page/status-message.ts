import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

interface Message {
  shown?: string;
  /** Only screen readers get this text. They read it before `shown`. */
  spoken?: string;
  /** The word of a game that was just given up. */
  answer?: string;
  /** The message stays for ten seconds, as a hint needs to. */
  lingers?: boolean;
  /** Screen readers skip `shown`. */
  isQuiet?: boolean;
}

const READING_TIME = { least: 2500, perCharacter: 70, lingering: 10_000 };

/** Holds the toast and the text for screen readers. There is one message at a time, so that nothing is spoken twice. */
export const useStatusMessage = defineStore('status-message', () => {
  const current = shallowRef<Message & { id: number }>();
  let nextId = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastText: string | undefined;

  /** The Orca screen reader ignores a message that equals the last one, so a repeat gets a zero-width space added. */
  function distinctFromLast(said?: string): string | undefined {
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
    current.value = { ...message, [part]: distinctFromLast(message[part]), id: nextId++ };
    const toRead = (message.shown ?? message.spoken ?? '').length * READING_TIME.perCharacter;
    timer = setTimeout(
      clear,
      message.lingers ? READING_TIME.lingering : Math.max(READING_TIME.least, toRead),
    );
  }

  /** Tells screen readers what a key press did, without removing a lingering message from view. */
  function echo(spoken: string): void {
    if (current.value?.lingers)
      current.value = { ...current.value, spoken: distinctFromLast(spoken), isQuiet: true };
    else say({ spoken });
  }

  /** Adds a sentence to the current message's spoken text, if it has any. */
  function appendSpoken(more: string): void {
    if (current.value?.spoken)
      current.value = { ...current.value, spoken: `${current.value.spoken} ${more}` };
  }

  return { current, say, echo, appendSpoken, clear };
});
