import * as v from 'valibot';
import type { StorageItem } from '../../../storage/transaction';
import type { BackendConfig } from '../../status/state';

export interface Account {
  /** The folder's address, ending in a slash. */
  folder: string;
  user: string;
  password: string;
}

export const accountItem: StorageItem<Account> = {
  key: 'sync:webdav',
  format: {
    version: 1,
    schema: v.looseObject({
      folder: v.pipe(v.string(), v.url(), v.regex(/^https?:\/\/.+\/$/)),
      user: v.string(),
      password: v.string(),
    }),
  },
};

/** WebDAV sync is on while there is an account. */
export const webdavConfig: BackendConfig<Account> = { setupItem: accountItem, setupFrom: (stored) => stored };
