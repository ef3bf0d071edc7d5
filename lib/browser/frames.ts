const LONGEST_IDLE_WAIT = 20;
// A hidden tab gets no frames. A popup is hidden too until just before its first, so this cannot be asked.
const LONGEST_FRAME_WAIT = 150;

/** Resolves, in a task of its own, once the page as it stands has been painted. */
export function afterFrame(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_FRAME_WAIT);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      requestIdleCallback(() => resolve(), { timeout: LONGEST_IDLE_WAIT });
    });
  });
}
