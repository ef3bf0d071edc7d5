import { browser } from 'wxt/browser';

/** The keys that open the popup: empty if none are assigned, undefined where there are no shortcuts. */
export async function readShortcut(): Promise<string | undefined> {
  const commands = await browser.commands?.getAll();
  return commands && (commands.find(({ name }) => name === '_execute_action')?.shortcut ?? '');
}

export async function openShortcutSettings(): Promise<void> {
  // Firefox lets no extension open its about: pages, and has this instead.
  const commands: typeof browser.commands & { openShortcutSettings?: () => Promise<void> } = browser.commands;
  await (commands.openShortcutSettings?.() ?? browser.tabs.create({ url: 'chrome://extensions/shortcuts' }));
}
