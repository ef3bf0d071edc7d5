import { shallowRef, type Ref } from 'vue';

interface Unsaved<T> {
  /** The changes that are not stored yet, which the caller spreads over the stored values. */
  changes: Readonly<Ref<Partial<T>>>;
  /** Shows a change on this page without storing it, as while a colour slider is being dragged. */
  preview: (changes: Partial<T>) => void;
  /** Stores a change, and shows it at once, so that a quick second change builds on the first. */
  change: (changes: Partial<T>) => Promise<void>;
}

/** Optimistic updates: holds changes that the page already shows while `save` is still storing them. */
export function useOptimisticChanges<T extends object>(
  save: (changes: Partial<T>) => Promise<void>,
): Unsaved<T> {
  // Edits are held separately, so that finishing the save of one does not remove a later one from the page.
  let edits: { values: Partial<T>; isPreview: boolean }[] = [];
  const changes: Ref<Partial<T>> = shallowRef({});

  function show(all: typeof edits): void {
    edits = all;
    changes.value = Object.assign({}, ...edits.map(({ values }) => values));
  }

  function add(values: Partial<T>, isPreview: boolean): object {
    const edit = { values, isPreview };
    show([...edits.filter((other) => !other.isPreview), edit]);
    return edit;
  }

  async function change(values: Partial<T>): Promise<void> {
    const edit = add(values, false);
    await save(values);
    show(edits.filter((other) => other !== edit));
  }

  return { changes, preview: (values) => void add(values, true), change };
}
