/** Resolves once the page has been painted, or at once in a hidden tab, which gets no frames. */
export async function afterFirstFrame(): Promise<void> {
  if (document.hidden) return;
  const hidden = new Promise((resolve) =>
    document.addEventListener('visibilitychange', resolve, { once: true }),
  );
  // The second frame begins only after the first is done.
  const painted = new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await Promise.race([hidden, painted]);
}
