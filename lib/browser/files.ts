import { browser } from 'wxt/browser';

/** A file of public/. */
export async function fetchText(path: string): Promise<string> {
  const response = await fetch(browser.runtime.getURL('/') + path);
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  return response.text();
}
