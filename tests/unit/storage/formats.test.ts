import { describe, expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { draftsItem } from '@/lib/storage/page/drafts';
import { gameItem, logItem, tallyItem } from '@/lib/storage/history/items';
import { readHistory } from '@/lib/storage/history/read';
import { selectionItem } from '@/lib/storage/page/selection';
import { onProblem } from '@/lib/storage/problems';
import {
  damageNoticeItem,
  NewerFormatError,
  read,
  syncFullNoticeItem,
  update,
} from '@/lib/storage/transaction';
import { saveSettings, settingsFrom, settingsItem } from '@/lib/storage/settings';
import fixture from '../../fixtures/v1/game.json';
import { dailyPuzzle, practicePuzzle } from '../puzzles';

const { local } = browser.storage;
const items = [
  settingsItem,
  ...[17, 18, 19, 20].map((date) => gameItem(dailyPuzzle(`2026-12-${date}`))),
  gameItem(practicePuzzle(6)),
  logItem(practicePuzzle(6)),
  tallyItem({ kind: 'practice', id: '7h2m0qzc' }),
  gameItem({ kind: 'challenge' }),
  draftsItem,
  selectionItem,
  damageNoticeItem,
  syncFullNoticeItem,
];

describe.each(items)('$key', (item) => {
  const stored = fixture[item.key];
  const { version } = item.format;

  test('opens whole from format 1, and keeps unknown fields through a rewrite', async () => {
    await local.set({ [item.key]: { ...stored, later: [1] } });
    await update(item, (value) => ({ ...value }));
    expect(await local.get(null)).toMatchObject({ [item.key]: { ...stored, later: [1], version } });
  });

  test('from a newer version is reported and left untouched', async () => {
    const heard = vi.fn();
    onProblem(heard);
    await local.set({ [item.key]: { version: version + 1 } });
    expect(await read(item)).toBeUndefined();
    await expect(update(item, () => stored)).rejects.toThrow(NewerFormatError);
    expect(await local.get(null)).toEqual({ [item.key]: { version: version + 1 } });
    expect(heard).toHaveBeenCalledWith({ kind: 'newer', key: item.key });
  });

  test.each(['garbled', 7, [], { version: 'one' }])(
    'damaged to %j is set aside, not overwritten',
    async (value) => {
      await local.set({ [item.key]: value });
      await update(item, () => stored);
      const after = await local.get(null);
      expect(after[item.key]).toEqual({ ...stored, version });
      expect(Object.values(after)).toContainEqual({ version: 1, key: item.key, value });
    },
  );
});

test('every setting of format 1 is understood', () => {
  const values = Object.entries(fixture.settings.fields).map(([name, { value }]) => [name, value]);
  expect(settingsFrom(fixture.settings.fields)).toMatchObject(Object.fromEntries(values));
});

test('a setting from a later version reads as the default and stays stored', async () => {
  const theme = { value: 'sepia', changedAt: 5 };
  await local.set({ settings: { version: 1, fields: { theme } } });
  const { fields } = await saveSettings({ discreet: true });
  expect(fields.theme).toEqual(theme);
  expect(settingsFrom(fields).theme).toBe('system');
});

test('a change beats one stamped by a clock that runs ahead', async () => {
  await local.set({ settings: { version: 1, fields: { theme: { value: 'dark', changedAt: 9e12 } } } });
  expect((await saveSettings({ theme: 'light' })).fields.theme.changedAt).toBe(9e12 + 1);
});

test('one impossible game costs no other', async () => {
  await local.set({
    ...fixture,
    'daily:en:2026-12-17': { ...fixture['daily:en:2026-12-17'], guesses: ['x'] },
  });
  const { dailies, tallies } = await readHistory();
  expect([...dailies.values()].map(({ date }) => date).sort()).toEqual([
    '2026-12-18',
    '2026-12-19',
    '2026-12-20',
  ]);
  expect(tallies.size).toBe(1);
});
