import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { causeOf } from '@/lib/storage/problems';
import { gameText } from '@/lib/strings/game';
import { webdavText, type FormFlaw } from '@/lib/strings/sync-webdav';
import { handOver, isPopup, takeOver } from '@/lib/sync/handover';
import { accountSlot, type Account } from '@/lib/sync/state';
import { requestAccess, saveAccount } from '@/lib/sync/webdav/account';
import { isExposed, parseAddress } from '@/lib/sync/webdav/address';
import { useStored } from './stored';
import { useSync } from './sync';

export interface AccountForm {
  address: string;
  user: string;
  password: string;
  allowsPlainHttp: boolean;
}

export const useWebdav = defineStore('webdav', () => {
  const [stored, sync] = [useStored(), useSync()];
  const account = computed(() => stored.get(accountSlot));
  const isEditing = ref(takeOver('webdav'));
  const error = ref('');

  const canReplace = computed(
    () => sync.stateOf('webdav') === 'failing' && sync.statusOf('webdav')?.lastError?.cause === 'unreadable',
  );

  function edit(): void {
    error.value = '';
    if (isPopup()) void handOver('webdav');
    else isEditing.value = true;
  }

  function cancel(): void {
    error.value = '';
    isEditing.value = false;
  }

  async function save(next: Account | undefined): Promise<boolean> {
    try {
      await saveAccount(next);
      stored.put(accountSlot, next);
      cancel();
      return true;
    } catch (cause) {
      error.value = gameText.problem({ kind: 'write-failed', cause: causeOf(cause) });
      return false;
    }
  }

  /** Call it straight from a click, since it may ask for access to the host. */
  async function connect({ address, user, password, allowsPlainHttp }: AccountForm): Promise<void> {
    const refuse = (why: FormFlaw): void => void (error.value = webdavText.flaws[why]);
    const { folder, flaw } = parseAddress(address);
    if (flaw) return refuse(flaw);
    if (user.includes(':')) return refuse('colon-in-user');
    if (isExposed(folder) && !allowsPlainHttp) return refuse('needs-go-ahead');
    if (!(await requestAccess(folder).catch(() => false))) return refuse('access-refused');
    if (await save({ folder, user: user.trim(), password })) await sync.syncNow('webdav');
  }

  return {
    account,
    isEditing,
    error,
    canReplace,
    needsTab: isPopup(),
    edit,
    cancel,
    connect,
    disconnect: () => save(undefined),
    replaceFile: () => sync.syncNow('webdav', 'replace'),
  };
});
