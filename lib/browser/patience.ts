export const PATIENCE_MS = 600;

/** For what the first frame should have, but must not keep the board from the player. It goes on if it is late. */
export function waitBriefly(work: Promise<unknown>): Promise<void> {
  return new Promise((done) => {
    const timer = setTimeout(done, PATIENCE_MS);
    void work.finally(() => done(clearTimeout(timer)));
  });
}

/** The wait is brief, since a hidden tab paints nothing. */
export function afterPaint(): Promise<void> {
  return waitBriefly(new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/** A script in the head can run before the body is there. */
export async function afterParsing(): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((done) => addEventListener('DOMContentLoaded', done));
}
