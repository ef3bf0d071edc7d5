import { defineStore } from 'pinia';
import { computed } from 'vue';
import { addDays } from '@/lib/game/calendar';
import { adviceItem, logAdvice, type AdviceLog } from '@/lib/storage/page/advice';
import { BACKEND_NAMES, isBackendOn, type BackendName } from '@/lib/sync/backends/configs';
import { lastingFailureOf } from '@/lib/sync/status/lasting-failure';
import { statusItem, type Status } from '@/lib/sync/status/state';
import { useClock } from '@/stores/page/clock';
import { useFigures } from '@/stores/progress/figures';
import { useSummary } from '@/stores/progress/summary';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

const RECENT_EXPORT_DAYS = 14;

/** Warnings about the safety of the player's games. One shows at a time, until the player dismisses it. */
export const useAdvice = defineStore('advice', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const summary = useSummary();
  const clock = useClock();
  const figures = useFigures();

  const log = computed(() => stored.get(adviceItem) ?? {});
  const note = (changes: AdviceLog): Promise<void> =>
    problems.attempt(async () => stored.put(adviceItem, await logAdvice(changes)));
  const statusIfOn = (backend: BackendName): Status | undefined =>
    isBackendOn(backend, stored.get) ? stored.get(statusItem(backend)) : undefined;

  const failures = computed(() =>
    BACKEND_NAMES.flatMap((backend) => {
      const failure = lastingFailureOf(statusIfOn(backend));
      const dismissed = log.value.troubles?.[backend];
      // A dismissed notice returns if the same run of failures starts to need the player's action.
      const isDismissed = dismissed?.since === failure?.since && (dismissed?.mustAct || !failure?.mustAct);
      return failure && !isDismissed ? [{ backend, ...failure }] : [];
    }),
  );

  /** Whether the games would survive an uninstall. Browser sync does not count, because an uninstall erases it too. */
  const hasOutsideCopy = computed(() => {
    const { exportedOn = '' } = log.value;
    if (exportedOn > addDays(clock.today, -RECENT_EXPORT_DAYS) && exportedOn <= clock.today) return true;
    const statuses = [statusIfOn('webdav'), statusIfOn('downloads')];
    return statuses.some((status) => status?.lastSuccessAt && !lastingFailureOf(status));
  });

  const current = computed(() => {
    if (!figures.revealed || problems.notice) return undefined;
    if (summary.ahead.last && summary.ahead.last !== log.value.keptUpTo) return { kind: 'ahead' } as const;
    const [failure] = failures.value;
    return failure && ({ kind: 'failure', ...failure } as const);
  });

  const keepAhead = (): Promise<void> => note({ keptUpTo: summary.ahead.last });

  function dismiss(): Promise<void> {
    if (current.value?.kind !== 'failure') return keepAhead();
    const { backend, since, mustAct } = current.value;
    return note({ troubles: { ...log.value.troubles, [backend]: { since, mustAct } } });
  }

  return { current, log, hasOutsideCopy, note, dismiss, keepAhead };
});
