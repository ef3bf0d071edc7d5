import { browser } from 'wxt/browser';

const PING_MS = 10_000;

/**
 * Keeps the background script running until the task ends. Browsers stop it after 30 seconds without an extension API
 * call, even while it waits for a server.
 */
export async function withKeepAlive<T>(task: () => Promise<T>): Promise<T> {
  const pings = setInterval(() => void browser.runtime.getPlatformInfo(), PING_MS);
  try {
    return await task();
  } finally {
    clearInterval(pings);
  }
}
