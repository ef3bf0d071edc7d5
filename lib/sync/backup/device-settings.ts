import { reminderSettingsItem } from '../../reminders/settings';
import { decode, read, transact, type StorageItem } from '../../storage/transaction';
import { browserConfig } from '../backends/browser/config';
import { isFields, type Fields } from '../merge/json';

// These choices belong to one browser and are not synced. A backup has them all the same, so that restoring it does not
// switch on again what the player had switched off.

const ITEMS: Record<string, StorageItem<object>> = {
  reminders: reminderSettingsItem,
  browserSync: browserConfig.setupItem,
};

/** Returns the device settings that the player has ever changed, by their names in the file. */
export async function readDeviceSettings(): Promise<Fields> {
  const entries = await Promise.all(
    Object.entries(ITEMS).map(async ([name, item]) => [name, await read(item)]),
  );
  return Object.fromEntries(entries.filter(([, value]) => value));
}

/** Stores the file's settings, except any that the player has already chosen in this browser. Returns how many it stored. */
export function restoreDeviceSettings(fromFile: Fields): Promise<number> {
  return transact(async (storage) => {
    let restored = 0;
    for (const [name, item] of Object.entries(ITEMS)) {
      const raw = fromFile[name];
      const { value } = decode(item.format, isFields(raw) && { ...raw, version: item.format.version });
      if (!value || (await storage.get(item)) || !storage.canWrite(item)) continue;
      storage.set(item, value);
      restored += 1;
    }
    return restored;
  });
}
