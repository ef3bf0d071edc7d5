import { expect, test } from 'vitest';
import { useOptimisticChanges } from '@/stores/storage/unsaved';

function withHeldSaves() {
  const saves = [];
  const unsaved = useOptimisticChanges(() => new Promise((resolve) => saves.push(resolve)));
  function change(values) {
    const done = unsaved.change(values);
    const finish = saves.at(-1);
    return () => (finish(), done);
  }
  return { ...unsaved, change };
}

test('a setting switched there, back and there again never shows the middle value', async () => {
  const { changes, change } = withHeldSaves();
  const [first, second, third] = [true, false, true].map((discreet) => change({ discreet }));
  for (const finish of [first, second]) {
    await finish();
    expect(changes.value).toEqual({ discreet: true });
  }
  await third();
  expect(changes.value).toEqual({});
});

test('a preview outlasts an earlier save, and ends with the next change', async () => {
  const { changes, change, preview } = withHeldSaves();
  const finish = change({ page: 'red' });
  preview({ page: 'blue' });
  await finish();
  expect(changes.value).toEqual({ page: 'blue' });
  await change({ page: 'green' })();
  expect(changes.value).toEqual({});
});
