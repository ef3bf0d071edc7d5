import { expect, onTestFinished } from 'vitest';
import { Session, type SessionOptions } from './session';

export * from './history';
export * from './project';

/** A browser for one test, which fails if any page threw an error. */
export async function launch(options?: SessionOptions) {
  const session = new Session(options);
  onTestFinished(async () => {
    await session.dispose();
    expect(session.errors).toEqual([]);
  });
  return session.start();
}
