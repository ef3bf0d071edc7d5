// A page holds this Web Lock while it has focus, and the background checks whether it is held. Unlike a message, a
// lock does not wake the background, and the browser releases it when the popup is destroyed.
const FOCUS_LOCK = 'wordish-focus';

let release: (() => void) | undefined;

/** Lets the background know whether this page has focus. */
export function announceFocus(hasFocus: boolean): void {
  if (!hasFocus) {
    release?.();
    release = undefined;
  } else if (!release) {
    const released = new Promise<void>((resolve) => (release = resolve));
    void navigator.locks.request(FOCUS_LOCK, { mode: 'shared' }, () => released);
  }
}

/** Tells whether any Wordish page has focus. */
export async function gameHasFocus(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === FOCUS_LOCK);
}
