import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { createStorageMirror } from '@/lib/storage/mirror';
import type { StorageItem } from '@/lib/storage/transaction';

/** A live, reactive copy of the stored values that this page has asked for. */
export const useStoredValues = defineStore('stored-values', () => {
  const values = shallowReactive(new Map<string, object | undefined>());
  const load = createStorageMirror((key, value) => values.set(key, value));

  return {
    load,
    get: <T extends object>(item: StorageItem<T>): T | undefined => values.get(item.key) as T | undefined,
    isLoaded: (item: { key: string }): boolean => values.has(item.key),
    /** Shows what this page has just written, without waiting for the browser to report the change. */
    put: <T extends object>(item: StorageItem<T>, value: T | undefined): void =>
      void values.set(item.key, value),
  };
});
