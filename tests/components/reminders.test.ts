import { enableAutoUnmount, flushPromises, mount } from '@vue/test-utils';
import axe from 'axe-core';
import { createPinia } from 'pinia';
import { afterEach, expect, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import ReminderSettings from '@/components/settings/reminders/ReminderSettings.vue';
import { newReminderLog } from '@/lib/reminders/log';
import { stored, withApis } from '../unit/reminders/harness';

enableAutoUnmount(afterEach);

async function open({ level = 'granted', create = vi.fn(), shortcut = 'Alt+Shift+D', apis = {} } = {}) {
  withApis({
    notifications: { create, clear: vi.fn(), getPermissionLevel: async () => level },
    commands: { getAll: async () => [{ name: '_execute_action', shortcut }] },
    ...apis,
  });
  const view = mount(ReminderSettings, { global: { plugins: [createPinia()] }, attachTo: document.body });
  await flushPromises();
  const named = (selector, name) => view.findAll(selector).find((found) => found.text().startsWith(name));
  return {
    view,
    field: (name) => view.find(`[id="${named('label', name).attributes('for')}"]`),
    press: (name) => named('button', name).trigger('click').then(flushPromises),
  };
}

test('each control is stored, apart from the settings that travel', async () => {
  const { view, field } = await open();
  await field('Time').setValue('07:45');
  await view.find('[aria-label=Saturday]').setValue(false);
  await view.find('[aria-label=Sunday]').setValue(false);
  await field('Last call').setValue(true);
  await field('Badge').setValue(false);
  await field('Daily reminder').setValue(false);
  await expect
    .poll(() => fakeBrowser.storage.local.get(null))
    .toEqual({
      reminders: {
        version: 1,
        enabled: false,
        time: '07:45',
        weekdays: [1, 2, 3, 4, 5],
        lastCall: true,
        badge: false,
      },
    });
  expect(view.find('[type=time]').exists()).toBe(false);
});

test('an incomplete time is explained and not stored', async () => {
  const { view, field } = await open();
  await field('Time').setValue('');
  expect(view.text()).toMatch(/incomplete, so the reminder stays at (19:00|7:00\sPM)/);
  await field('Time').trigger('blur');
  expect(field('Time').element.value).toBe('19:00');
  expect(await stored('reminders')).toBeUndefined();
});

test('choosing no day is explained', async () => {
  const { view } = await open();
  for (const day of view.findAll('[role=group] input')) await day.setValue(false);
  expect(view.text()).toContain('No day is chosen');
});

test('a pause is shown until it ends', async () => {
  const log = {
    ...newReminderLog(0),
    version: 1,
    ignoredOn: [1, 2, 3, 4, 5].map((date) => `2020-01-0${date}`),
  };
  await fakeBrowser.storage.local.set({ 'reminder-log': log });
  const { view } = await open();
  expect(view.text()).toContain('Paused');
  expect((await axe.run(document.body, { runOnly: ['wcag2a'] })).violations).toEqual([]);
  await fakeBrowser.storage.local.set({ 'reminder-log': { ...log, ignoredOn: [] } });
  await expect.poll(() => view.text()).not.toContain('Paused');
});

test.each([
  ['granted', vi.fn(), 'Sent.'],
  ['granted', vi.fn().mockRejectedValue(new Error('No service')), 'refused the notification: No service'],
  ['denied', vi.fn(), 'The browser blocks notifications'],
])('%#: a test says what became of it', async (level, create, outcome) => {
  const { view, press } = await open({ level, create });
  expect(view.text().includes('blocks')).toBe(level === 'denied');
  await press('Send a test');
  expect(view.text()).toContain(outcome);
  expect(create.mock.calls.length > 0).toBe(level === 'granted');
});

test.each([
  ['Ctrl+Shift+Y', 'Ctrl+Shift+Y'],
  ['', 'None is set.'],
])('the shortcut in force, "%s", is shown', async (shortcut, text) => {
  expect((await open({ shortcut })).view.text()).toContain(text);
});

test('what the browser lacks is not offered', async () => {
  const { view } = await open({ apis: { commands: undefined, action: {} } });
  expect(view.text()).toContain('Daily reminder');
  expect(view.text()).not.toMatch(/Toolbar|Badge|Shortcut/);
});
