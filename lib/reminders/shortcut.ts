import { browser } from 'wxt/browser';

/**
 * Returns the keys that open the popup. The text is empty if none are assigned, and undefined if the browser has no
 * shortcuts.
 */
export async function readShortcut(): Promise<string | undefined> {
  const commands = await browser.commands?.getAll();
  return commands && (commands.find(({ name }) => name === '_execute_action')?.shortcut ?? '');
}

export async function openShortcutSettings(): Promise<void> {
  // Firefox does not let an extension open about: pages, and offers this function instead.
  const commands: typeof browser.commands & { openShortcutSettings?: () => Promise<void> } = browser.commands;
  await (commands.openShortcutSettings?.() ?? browser.tabs.create({ url: 'chrome://extensions/shortcuts' }));
}
