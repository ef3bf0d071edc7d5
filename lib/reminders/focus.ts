// A page holds this lock while it has focus. That wakes nothing, and the browser lets go of it for a
// popup that is destroyed.
const FOCUS_LOCK = 'wordish-focus';

let release: (() => void) | undefined;

export function announceFocus(hasFocus: boolean): void {
  if (!hasFocus) {
    release?.();
    release = undefined;
  } else if (!release) {
    const released = new Promise<void>((resolve) => (release = resolve));
    void navigator.locks.request(FOCUS_LOCK, { mode: 'shared' }, () => released);
  }
}

export async function gameHasFocus(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === FOCUS_LOCK);
}
