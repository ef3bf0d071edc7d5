/** Web Locks, which happy-dom lacks. A shared lock waits for no one: the game never mixes modes on one name. */
export function fakeLocks() {
  const tails = new Map();
  const requests = new Set<{ name: string; mode: string; isHeld: boolean }>();

  function request(name, ...rest) {
    const [task, { mode = 'exclusive' } = {}] = rest.toReversed();
    const entry = { name, mode, isHeld: false };
    requests.add(entry);
    const result = Promise.resolve(tails.get(name))
      .then(() => {
        entry.isHeld = true;
        return task({ name, mode });
      })
      .finally(() => requests.delete(entry));
    if (mode === 'exclusive') tails.set(name, Promise.allSettled([result]));
    return result;
  }

  const query = async () => ({
    held: [...requests].filter(({ isHeld }) => isHeld),
    pending: [...requests].filter(({ isHeld }) => !isHeld),
  });
  return { request, query };
}
