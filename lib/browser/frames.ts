const LONGEST_WAIT = 20;

/** Resolves once the page as it stands has been painted, or at once in a hidden tab, which gets no frames. */
export async function afterFrame(): Promise<void> {
  if (document.hidden) return;
  const hidden = new Promise((resolve) =>
    document.addEventListener('visibilitychange', resolve, { once: true }),
  );
  const painted = new Promise((resolve) =>
    requestAnimationFrame(() => requestIdleCallback(resolve, { timeout: LONGEST_WAIT })),
  );
  await Promise.race([hidden, painted]);
}
