import { shallowRef, type Ref } from 'vue';

interface Unsaved<T> {
  /** To be laid over the stored values. */
  changes: Readonly<Ref<Partial<T>>>;
  /** Shows a change on this page alone, as while a colour is being dragged. */
  preview: (changes: Partial<T>) => void;
  /** Shows a change until it is stored, so that a quick second change builds on the first. */
  change: (changes: Partial<T>) => Promise<void>;
}

export function useUnsaved<T extends object>(save: (changes: Partial<T>) => Promise<void>): Unsaved<T> {
  // Each edit is kept apart, so that storing one never takes a later one off the page.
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
