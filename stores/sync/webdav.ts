import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { causeOf } from '@/lib/storage/problems';
import { continueInTab, isPopup, takeTaskFromPopup } from '@/lib/browser/handover';
import { statusItem } from '@/lib/sync/status/state';
import { accountItem, type Account } from '@/lib/sync/backends/webdav/config';
import { requestAccess, saveAccount } from '@/lib/sync/backends/webdav/account';
import { sendsPasswordInClear, isForbiddenByStores } from '@/lib/sync/backends/webdav/address';
import { folderOnServer, serverOf, type Server } from '@/lib/sync/backends/webdav/server';
import { providerOf } from '@/lib/sync/backends/webdav/providers';
import { text } from '@/lib/text/catalogue';
import { useStoredValues } from '@/stores/storage/values';
import { useSyncBackends } from '@/stores/sync/backends';

export interface AccountForm extends Server {
  user: string;
  password: string;
  allowsPlainHttp: boolean;
}

export const useWebdav = defineStore('webdav', () => {
  const stored = useStoredValues();
  const backends = useSyncBackends();
  const account = computed(() => stored.get(accountItem));
  const isEditing = ref(takeTaskFromPopup('webdav'));
  /** What has been typed into the form. It survives a look at another section, and is never written to storage. */
  const draft = ref<AccountForm>();
  const error = ref('');
  const wasJustConnected = ref(false);
  const found = computed(() =>
    wasJustConnected.value && backends.stateOf('webdav') === 'working'
      ? backends.statusOf('webdav')?.findings?.firstFound
      : undefined,
  );

  const canReplace = computed(
    () =>
      backends.stateOf('webdav') === 'failing' &&
      backends.statusOf('webdav')?.lastError?.cause === 'unreadable',
  );

  function edit(): void {
    error.value = '';
    if (isPopup()) void continueInTab('webdav');
    else isEditing.value = true;
  }

  /** Returns the form's fields, which start as those of the stored account. */
  function openDraft(): AccountForm {
    const { folder, user = '', password = '' } = account.value ?? {};
    const server: Server = folder ? serverOf(folder) : { provider: 'koofr', address: '' };
    draft.value ??= {
      ...server,
      user,
      password,
      allowsPlainHttp: folder !== undefined && sendsPasswordInClear(folder),
    };
    return draft.value;
  }

  function cancel(): void {
    error.value = '';
    draft.value = undefined;
    isEditing.value = false;
  }

  async function save(next: Account | undefined): Promise<boolean> {
    try {
      await saveAccount(next);
      stored.put(accountItem, next);
      stored.put(statusItem('webdav'), undefined);
      cancel();
      return true;
    } catch (cause) {
      error.value = text.storage['write-failed']({ cause: causeOf(cause) });
      return false;
    }
  }

  /** Call this in a click handler before any `await`, since it may ask for access to the host. */
  async function connect(form: AccountForm): Promise<void> {
    const refuse = (why: keyof typeof text.webdav.flaws): void => void (error.value = text.webdav.flaws[why]);
    const provider = providerOf(form.provider);
    const user = form.user.trim();
    // An app password is pasted, often with a space that is no part of it.
    const password = provider.password === 'app' ? form.password.trim() : form.password;
    const { folder, flaw } = folderOnServer(form);
    if (flaw)
      return refuse(flaw === 'not-an-address' && form.provider === 'nextcloud' ? 'not-a-server' : flaw);
    if (form.provider !== 'other' && !(user && password)) return refuse('no-login');
    if (user.includes(':')) return refuse('colon-in-user');
    if (isForbiddenByStores(folder)) return refuse('public-http');
    if (sendsPasswordInClear(folder) && !form.allowsPlainHttp) return refuse('needs-go-ahead');
    if (!(await requestAccess(folder).catch(() => false))) return refuse('access-refused');
    if (!(await save({ folder, user, password }))) return;
    wasJustConnected.value = true;
    await backends.syncNow('webdav');
  }

  return {
    account,
    isEditing,
    hasDraft: computed(() => draft.value !== undefined),
    error,
    found,
    canReplace,
    needsTab: isPopup(),
    edit,
    openDraft,
    cancel,
    connect,
    disconnect: () => save(undefined),
    replaceFile: () => backends.syncNow('webdav', 'replace'),
  };
});
