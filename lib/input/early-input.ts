import { isCharacter } from './keys';

/** What the player does between the page's first script and the mounting of the app. */
interface EarlyInput {
  /** The key presses and pasted texts, in order, for the app to handle once it is mounted. */
  events: (KeyboardEvent | string)[];
  /** Aborting it ends the recording. */
  recording: AbortController;
}

declare global {
  interface Window {
    /** It is on `window` because the first script and the app are separate bundles. */
    earlyInput?: EarlyInput;
  }
}

const isOnLinkOrButton = ({ target }: Event): boolean =>
  target instanceof Element && target.closest('a[href], button:not([data-key])') !== null;

export const pastedText = (event: ClipboardEvent): string => event.clipboardData?.getData('text/plain') ?? '';

/** Records keys and pastes, so that what the player types while the page opens still counts. */
export function recordEarlyInput(): void {
  const { events, recording }: EarlyInput = (window.earlyInput = {
    events: [],
    recording: new AbortController(),
  });
  const { signal } = recording;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && isOnLinkOrButton(event)) return;
    if (isCharacter(event)) event.preventDefault();
    events.push(event);
  }

  // The cached frame's buttons do nothing. Keys typed after a click on one were meant for whatever it would have
  // opened, so they must not be played on this board.
  function onClick(event: MouseEvent): void {
    if (isOnLinkOrButton(event)) recording.abort();
  }

  addEventListener('keydown', onKeyDown, { signal });
  addEventListener('paste', (event) => events.push(pastedText(event)), { signal });
  addEventListener('click', onClick, { signal });
}

/** Ends the recording, and returns what was recorded. */
export function takeEarlyInput(): EarlyInput['events'] {
  window.earlyInput?.recording.abort();
  return window.earlyInput?.events ?? [];
}
