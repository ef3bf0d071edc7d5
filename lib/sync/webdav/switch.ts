import * as v from 'valibot';
import type { Slot } from '../../storage/transaction';
import type { CarrierSwitch } from '../state';

export interface Account {
  /** The folder's address, ending in a slash. */
  folder: string;
  user: string;
  password: string;
}

export const accountSlot: Slot<Account> = {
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

/** It is on while there is an account. */
export const webdavSwitch: CarrierSwitch<Account> = { setupSlot: accountSlot, setupFrom: (stored) => stored };
