import type { Slot } from '../storage/transaction';
import { browserSwitch } from './browser/switch';
import { downloadsSwitch } from './downloads/switch';
import { statusSlot, type CarrierSwitch } from './state';
import { webdavSwitch } from './webdav/switch';

// The part of each carrier that a page needs. The background has the rest.
const SWITCHES = { browser: browserSwitch, webdav: webdavSwitch, downloads: downloadsSwitch };

export type CarrierName = keyof typeof SWITCHES;
export const CARRIER_NAMES = Object.keys(SWITCHES) as CarrierName[];

/** All that tells how the carriers are doing. */
export const CARRIER_SLOTS = CARRIER_NAMES.flatMap((name) => [SWITCHES[name].setupSlot, statusSlot(name)]);

export function isCarrierOn(name: CarrierName, get: (slot: Slot<object>) => object | undefined): boolean {
  const carrier: CarrierSwitch<object> = SWITCHES[name];
  return carrier.setupFrom(get(carrier.setupSlot)) !== undefined;
}
