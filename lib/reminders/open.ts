import { browser } from 'wxt/browser';
import { readSettings } from '../storage/settle-language';
import { selectionOf, saveSelection } from '../storage/page/selection';
import { readToday } from './today';

// Firefox for Android has no `windows`, and Chrome has no `openPopup` before version 127.

async function openPopup(): Promise<void> {
  // The popup can open only in a focused window, and the player may have clicked from another application.
  const window = await browser.windows?.getLastFocused();
  if (window?.id !== undefined) await browser.windows.update(window.id, { focused: true });
  await browser.action.openPopup();
}

async function openTab(): Promise<void> {
  const url = browser.runtime.getURL('/newtab.html');
  // tabs.query would need the `tabs` permission to find our page behind chrome://newtab.
  const contexts = (await browser.runtime.getContexts?.({ contextTypes: ['TAB'] })) ?? [];
  const open = contexts.find(({ documentUrl, tabId }) => tabId >= 0 && documentUrl?.startsWith(url));
  // The tab may just have closed, and the browser can be running with no window.
  const reused = open && (await browser.tabs.update(open.tabId, { active: true }).catch(() => undefined));
  const tab = reused ?? (await browser.tabs.create({ url }).catch(() => undefined));
  await (tab ? browser.windows?.update(tab.windowId, { focused: true }) : browser.windows?.create({ url }));
}

async function selectNamedGame(): Promise<void> {
  const { day, language, featured } = await readToday((await readSettings()).language, new Date());
  await saveSelection(selectionOf({ ...featured.track, date: featured.datesLeft[0] }, day, language), day);
}

/** Opens the game that a reminder names: in the popup where the browser allows, otherwise in a tab. */
export async function openDaily(): Promise<void> {
  await selectNamedGame().catch(console.error);
  await openPopup().catch(openTab);
}
