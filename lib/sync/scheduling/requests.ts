import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { BACKEND_NAMES, type BackendName } from '../backends/configs';

export const requestSchema = v.object({
  sync: v.picklist(BACKEND_NAMES),
  reason: v.picklist(['request', 'replace', 'page']),
});

type SyncRequest = v.InferOutput<typeof requestSchema>;

/** Asks the background script to sync, so the sync survives this page. The outcome is stored in the backend's status. */
export async function requestSync(
  sync: BackendName,
  reason: SyncRequest['reason'] = 'request',
): Promise<void> {
  await browser.runtime.sendMessage({ sync, reason } satisfies SyncRequest);
}
