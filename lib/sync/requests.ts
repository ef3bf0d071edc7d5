import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { update } from '../storage/transaction';
import { browserSetupSlot, CARRIER_NAMES, type CarrierName, type Switch } from './state';

export const requestSchema = v.object({
  sync: v.picklist(CARRIER_NAMES),
  reason: v.picklist(['request', 'replace']),
});

type SyncRequest = v.InferOutput<typeof requestSchema>;

/** Has the background sync, which goes on if this page closes. The outcome arrives in the carrier's status. */
export async function requestSync(
  sync: CarrierName,
  reason: SyncRequest['reason'] = 'request',
): Promise<void> {
  await browser.runtime.sendMessage({ sync, reason } satisfies SyncRequest);
}

export function switchBrowserSync(isOn: boolean): Promise<Switch> {
  return update(browserSetupSlot, (stored) => ({ ...stored, isOn }));
}
