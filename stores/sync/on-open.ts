import { unfinishedDailies } from '@/lib/stats/today';
import { isBackendOn } from '@/lib/sync/backends/configs';
import { wasAttemptedInLastMinute } from '@/lib/sync/scheduling/attempt';
import { requestSync } from '@/lib/sync/scheduling/requests';
import { useToday } from '@/stores/progress/today';
import { useStoredValues } from '@/stores/storage/values';

async function syncIfDailyIsLeft(): Promise<void> {
  if (document.hidden || !isBackendOn('webdav', useStoredValues().get)) return;
  // The list is empty while the history is still loading, and a daily may then be left.
  const { dailies } = useToday();
  if (dailies.length > 0 && unfinishedDailies(dailies).length === 0) return;
  // The background script checks this too. Checking here saves waking it.
  if (!(await wasAttemptedInLastMinute('webdav'))) await requestSync('webdav', 'page');
}

/**
 * Syncs with online storage now and whenever the player returns to the page, so that it does not offer a daily that
 * was finished in another browser. Call it once, after the first paint.
 */
export function syncOnOpenAndFocus(): void {
  const sync = (): void => void syncIfDailyIsLeft().catch(console.warn);
  sync();
  window.addEventListener('focus', sync);
  // Returning to a new tab can leave focus in the address bar, and then no focus event fires.
  document.addEventListener('visibilitychange', sync);
}
