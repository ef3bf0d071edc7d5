export const PATIENCE_MS = 600;

/** For what the first frame should have, but must not keep the board from the player. It goes on if it is late. */
export function waitBriefly(work: Promise<unknown>): Promise<void> {
  return new Promise((done) => {
    const timer = setTimeout(done, PATIENCE_MS);
    void work.finally(() => done(clearTimeout(timer)));
  });
}
