/** Starts a practice game and looks its word up in storage. */
export async function dealPractice(player, length = 5) {
  const key = `practice:en:${length}`;
  // The key works in every mode, and the daily has no new-game button.
  await player.type('+');
  await player.until(
    async (wanted) => (await chrome.storage.local.get(wanted))[wanted]?.guesses.length === 0,
    key,
  );
  await player.until(() => document.querySelector('[data-action=practice][aria-pressed=true]'));
  return (await player.stored(key))[key].answer;
}

/** Stored values that put a practice game on this word on the board. */
export function storedPractice(answer, changes = {}) {
  const game = {
    kind: 'practice',
    language: 'en',
    length: answer.length,
    id: answer,
    answer,
    guesses: [],
    difficulty: 'normal',
  };
  return { [`practice:en:${answer.length}`]: { version: 1, ...game, ...changes } };
}

export async function practiseOn(player, answer) {
  await player.store(storedPractice(answer));
  await player.act('practice');
}
