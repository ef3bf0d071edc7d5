import { defineStore } from 'pinia';
import { computed, reactive } from 'vue';
import { causeOf } from '@/lib/storage/problems';
import { syncText } from '@/lib/strings/sync';
import { requestSync, switchBrowserSync } from '@/lib/sync/requests';
import { accountSlot, browserSetupSlot, statusSlot, type CarrierName, type Status } from '@/lib/sync/state';
import { useNotices } from './notices';
import { useStored } from './stored';

type CarrierState = keyof typeof syncText.states;

/** How each carrier is doing. The background does the syncing. */
export const useSync = defineStore('sync', () => {
  const [stored, notices] = [useStored(), useNotices()];
  const running = reactive({ browser: 0, webdav: 0 });
  const requestErrors = reactive({ browser: '', webdav: '' });
  void stored.track([browserSetupSlot, accountSlot, statusSlot('browser'), statusSlot('webdav')]);

  const isLoaded = computed(() => stored.isLoaded(browserSetupSlot));
  const isBrowserOn = computed(() => stored.get(browserSetupSlot)?.isOn ?? true);
  const statusOf = (carrier: CarrierName): Status | undefined => stored.get(statusSlot(carrier));

  function stateOf(carrier: CarrierName): CarrierState {
    if (!(carrier === 'browser' ? isBrowserOn.value : stored.get(accountSlot))) return 'off';
    if (running[carrier] > 0) return 'busy';
    const status = statusOf(carrier);
    if (!status) return 'waiting';
    return status.failures > 0 ? 'failing' : 'working';
  }

  async function syncNow(carrier: CarrierName, reason: 'request' | 'replace' = 'request'): Promise<void> {
    running[carrier] += 1;
    requestErrors[carrier] = '';
    await requestSync(carrier, reason).catch((error: unknown) => {
      requestErrors[carrier] = syncText.noAnswer(causeOf(error));
    });
    running[carrier] -= 1;
  }

  async function switchBrowser(isOn: boolean): Promise<void> {
    await notices.attempt(async () => stored.put(browserSetupSlot, await switchBrowserSync(isOn)));
  }

  return { isLoaded, isBrowserOn, requestErrors, statusOf, stateOf, syncNow, switchBrowser };
});
