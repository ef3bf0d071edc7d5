export const BRIEF_WAIT_MS = 600;

/** Waits for work that the page can open without. Work that takes longer carries on after the wait has ended. */
export async function waitBriefly(work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise((done) => (timer = setTimeout(done, BRIEF_WAIT_MS)));
  await Promise.race([work.catch(console.error), timeUp]);
  clearTimeout(timer);
}

/** Resolves after the next paint. A hidden tab never paints, so the wait has a limit. */
export function afterPaint(): Promise<void> {
  return waitBriefly(new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/** Resolves once the body exists. A script in the head can run before then. */
export async function afterParsing(): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((done) => addEventListener('DOMContentLoaded', done));
}

/** Resolves once an image has loaded, or has failed to. Unlike `decode`, it does not wait for a hidden tab to be shown. */
export async function afterLoading(image: HTMLImageElement): Promise<void> {
  if (image.complete) return;
  await new Promise((done) => ['load', 'error'].forEach((type) => image.addEventListener(type, done)));
}
