import * as v from 'valibot';
import { storedObject } from '../../../storage/schemas';
import type { StorageItem } from '../../../storage/transaction';
import type { BackendConfig } from '../../status/state';

const schema = storedObject({
  /** The folder's address, ending in a slash. */
  folder: v.pipe(v.string(), v.url(), v.regex(/^https?:\/\/.+\/$/)),
  user: v.string(),
  password: v.string(),
});
export type Account = v.InferOutput<typeof schema>;

export const accountItem: StorageItem<Account> = { key: 'sync:webdav', format: { version: 1, schema } };

/** WebDAV sync is on while there is an account. */
export const webdavConfig: BackendConfig<Account> = { setupItem: accountItem, setupFrom: (stored) => stored };
