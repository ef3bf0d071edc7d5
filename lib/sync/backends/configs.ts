import type { StorageItem } from '../../storage/transaction';
import { browserConfig } from './browser/config';
import { downloadsConfig } from './downloads/config';
import { statusItem, type BackendConfig } from '../status/state';
import { webdavConfig } from './webdav/config';

// Pages import these instead of the backends, so that they load none of the code that syncs.
const CONFIGS = { browser: browserConfig, webdav: webdavConfig, downloads: downloadsConfig };

export type BackendName = keyof typeof CONFIGS;
export const BACKEND_NAMES = Object.keys(CONFIGS) as BackendName[];

/** Every backend's stored set-up and status. */
export const BACKEND_ITEMS = BACKEND_NAMES.flatMap((name) => [CONFIGS[name].setupItem, statusItem(name)]);

export function isBackendOn(
  name: BackendName,
  get: (item: StorageItem<object>) => object | undefined,
): boolean {
  const backend: BackendConfig<object> = CONFIGS[name];
  return backend.setupFrom(get(backend.setupItem)) !== undefined;
}
