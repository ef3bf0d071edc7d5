import { browser } from 'wxt/browser';

// The browser closes a popup that loses focus to a file picker or a permission prompt. So the popup hands such a task
// over to the options page, in a tab.

export type HandoverTask = 'export' | 'import' | 'webdav' | 'record';

export function isPopup(): boolean {
  return document.documentElement.dataset.page === 'popup';
}

export async function continueInTab(task: HandoverTask): Promise<void> {
  await browser.tabs.create({
    url: `${browser.runtime.getURL('/options.html')}?${task}${task === 'record' ? '' : '#sync'}`,
  });
  // Firefox would leave the popup over the new tab.
  if (browser.extension.getViews({ type: 'popup' }).includes(window)) window.close();
}

/** Whether the popup opened this tab for the task. It is true only once, so a reload does not repeat the task. */
export function takeTaskFromPopup(task: HandoverTask): boolean {
  if (location.search !== `?${task}`) return false;
  history.replaceState(null, '', location.pathname + location.hash);
  return true;
}
