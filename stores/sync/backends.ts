import { defineStore } from 'pinia';
import { computed, reactive } from 'vue';
import { causeOf } from '@/lib/storage/problems';
import { browserConfig, switchBrowserSync } from '@/lib/sync/backends/browser/config';
import * as backups from '@/lib/sync/backends/downloads/access';
import { requestSync } from '@/lib/sync/scheduling/requests';
import { statusItem, type Status } from '@/lib/sync/status/state';
import { BACKEND_ITEMS, isBackendOn, type BackendName } from '@/lib/sync/backends/configs';
import { text } from '@/lib/text/catalogue';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

type BackendState = keyof typeof text.sync.states;

/** The state of each sync backend, and the player's commands for them. The background script does the syncing. */
export const useSyncBackends = defineStore('backends', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const running = reactive<Partial<Record<BackendName, number>>>({});
  const requestErrors = reactive<Partial<Record<BackendName, string>>>({});
  void stored.load(BACKEND_ITEMS);

  const isLoaded = computed(() => BACKEND_ITEMS.every(stored.isLoaded));
  const isOn = (backend: BackendName): boolean => isBackendOn(backend, stored.get);
  const statusOf = (backend: BackendName): Status | undefined => stored.get(statusItem(backend));

  function stateOf(backend: BackendName): BackendState {
    if (!isOn(backend)) return 'off';
    if (running[backend]) return 'busy';
    const status = statusOf(backend);
    if (status?.failures) return 'failing';
    return status?.lastSuccessAt ? 'working' : 'waiting';
  }

  async function syncNow(backend: BackendName, reason: 'request' | 'replace' = 'request'): Promise<void> {
    running[backend] = (running[backend] ?? 0) + 1;
    requestErrors[backend] = '';
    await requestSync(backend, reason).catch((error: unknown) => {
      requestErrors[backend] = text.sync.noAnswer({ cause: causeOf(error) });
    });
    running[backend] -= 1;
  }

  async function switchBrowser(isWanted: boolean): Promise<void> {
    await problems.attempt(async () =>
      stored.put(browserConfig.setupItem, await switchBrowserSync(isWanted)),
    );
  }

  /** Call this in a click handler before any `await`, since it may ask for a permission. */
  async function switchBackups(isWanted: boolean): Promise<void> {
    const isRefused = isWanted && !(await backups.requestDownloadsAccess().catch(() => false));
    requestErrors.downloads = isRefused ? text.sync.downloads.refused : '';
    if (isRefused) return;
    await problems.attempt(() => backups.switchBackups(isWanted));
    if (isWanted) void syncNow('downloads');
  }

  return {
    isLoaded,
    requestErrors,
    isOn,
    statusOf,
    stateOf,
    syncNow,
    switchBrowser,
    switchBackups,
  };
});
