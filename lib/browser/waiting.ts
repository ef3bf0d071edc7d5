import { delay } from 'es-toolkit';

export const BRIEF_WAIT_MS = 600;

/** Waits for work that the page can open without. Work that takes longer carries on after the wait has ended. */
export async function waitBriefly(work: Promise<unknown>): Promise<void> {
  await Promise.race([work.catch(console.error), delay(BRIEF_WAIT_MS)]);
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
