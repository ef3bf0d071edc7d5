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

// All in the page: each call from outside would leave a compiled script on the heap.
const PLAY = `async (games) => {
  const until = async (isTrue) => {
    while (!isTrue()) await new Promise(requestAnimationFrame);
  };
  for (let game = 0; game < games; game++) {
    dispatchEvent(new KeyboardEvent('keydown', { key: '+' }));
    await until(() => document.querySelector('[data-action=hint]'));
    const { answer } = (await chrome.storage.local.get('practice:en:5'))['practice:en:5'];
    for (const key of [...'xylyl', 'Enter', ...answer, 'Enter']) dispatchEvent(new KeyboardEvent('keydown', { key }));
    await until(() => document.querySelector('[data-answer]'));
  }
}`;

/** Wins practice games as fast as the page allows, so each begins before the coach has rated the last. */
export const winPracticeGames = (player, games) => player.page.evaluate(`(${PLAY})(${games})`);
