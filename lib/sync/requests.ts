import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { CARRIER_NAMES, type CarrierName } from './switches';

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
