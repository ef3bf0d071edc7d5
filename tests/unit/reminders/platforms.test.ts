import { expect, test } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { readShortcut } from '@/lib/reminders/shortcut';
import { alarmTimes, startBackground, stored, TODAY } from './harness';

const refuse = async () => {
  throw new Error('Refused');
};
const url = fakeBrowser.runtime.getURL('/newtab.html');

async function clickWith(change) {
  const background = await startBackground('19:00', { change });
  await background.click();
  expect(await stored('place')).toMatchObject({ mode: 'daily', chosenOn: TODAY });
  expect(background.reminder()).toBeUndefined();
  expect((await stored('reminder-log')).ignoredOn).toEqual([]);
  return background;
}

test('a click brings the window forward and opens the popup', async () => {
  const { action, windows, tabs } = await clickWith(() => {});
  expect(windows.update).toHaveBeenCalledWith(1, { focused: true });
  expect(action.openPopup).toHaveBeenCalledAfter(windows.update);
  expect(tabs.create).not.toHaveBeenCalled();
});

test.each([refuse, undefined])('with an openPopup of %s, a tab opens', async (openPopup) => {
  const { tabs } = await clickWith(({ action }) => (action.openPopup = openPopup));
  expect(tabs.create).toHaveBeenCalledExactlyOnceWith({ url });
});

test('an open tab is used, but not the options page or a preloaded new tab', async () => {
  const { tabs, windows } = await clickWith(({ action, runtime }) => {
    action.openPopup = refuse;
    runtime.getContexts = async () => [
      { tabId: 4, documentUrl: fakeBrowser.runtime.getURL('/options.html') },
      { tabId: -1, documentUrl: url },
      { tabId: 7, documentUrl: url },
    ];
  });
  expect(tabs.update).toHaveBeenCalledExactlyOnceWith(7, { active: true });
  expect(windows.update).toHaveBeenLastCalledWith(2, { focused: true });
  expect(tabs.create).not.toHaveBeenCalled();
});

test('a tab that cannot be brought forward gives way to a new one', async () => {
  const { tabs } = await clickWith(({ action, runtime, tabs }) => {
    action.openPopup = tabs.update = refuse;
    runtime.getContexts = async () => [{ tabId: 7, documentUrl: url }];
  });
  expect(tabs.create).toHaveBeenCalledExactlyOnceWith({ url });
});

test('with no window, one opens', async () => {
  const { windows } = await clickWith((apis) => (apis.windows.getLastFocused = apis.tabs.create = refuse));
  expect(windows.create).toHaveBeenCalledExactlyOnceWith({ url });
});

test('Firefox for Android gets by with no windows, commands, badge, buttons or popup', async () => {
  const { toolbar, reminder, click, tabs } = await startBackground('19:00', {
    change(apis) {
      const { create, clear, onClicked } = apis.notifications;
      const plainOnly = (id, options) => {
        if ('buttons' in options) throw new Error('Property "buttons" is unsupported by Firefox');
        return create(id, options);
      };
      apis.notifications = { create: plainOnly, clear, onClicked };
      apis.action = { setTitle: apis.action.setTitle };
      apis.windows = apis.commands = undefined;
    },
  });
  expect(toolbar).toEqual({ title: 'Wordish #354 is waiting · no streak' });
  expect(Object.keys(reminder()).sort()).toEqual(['iconUrl', 'message', 'title', 'type']);
  expect(await alarmTimes()).toEqual(['00:00']);
  expect(await readShortcut()).toBeUndefined();
  await click();
  expect(tabs.create).toHaveBeenCalledExactlyOnceWith({ url });
});
