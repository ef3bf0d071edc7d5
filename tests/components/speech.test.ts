import { expect, onTestFinished, test, vi } from 'vitest';
import { answerOn, finishedDaily, openPage, storedDailies, TODAY } from './support';

const focused = () => document.activeElement.getAttribute('aria-label');

test('Backspace names what it removed, wherever the cursor is, and leaves a lingering message in view', async () => {
  const player = await openPage();
  await player.press('c', ' ', 'a', 'n', 'Backspace');
  expect(player.status()).toBe('Removed N');
  await player.press('ArrowLeft', 'ArrowLeft', 'Backspace');
  expect(player.status()).toBe('Removed C');
  await player.press('=');
  await player.find('.toast');
  await player.press('ArrowRight', 'ArrowRight', 'Backspace');
  expect(player.text('[role=status] .unseen')).toBe('Removed A');
  expect(player.text('.toast[aria-hidden=true]')).toBe('No clues yet. 6 guesses left.');
});

test('a message never has the very text of the one before', async () => {
  const player = await openPage();
  await player.type('cr');
  const texts = [];
  while (texts.length < 3)
    texts.push(await player.press('Enter').then(() => player.all('.toast')[0].textContent));
  expect(texts[1]).not.toBe(texts[0]);
  expect(texts[2]).not.toBe(texts[1]);
  expect(new Set(texts.map((said) => said.trim())).size).toBe(1);
});

test('a page without focus speaks its own guesses, and only shows the ending of another page', async () => {
  const player = await openPage();
  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(false);
  onTestFinished(() => hasFocus.mockRestore());
  await player.guess('tares');
  expect(player.status()).toMatch(/^Guess 1, TARES/);
  const [begun] = Object.values(await player.stored(`daily:en:${TODAY}`));
  await player.store(
    storedDailies([{ ...finishedDaily(TODAY, 2), ...begun, guesses: ['tares', answerOn(TODAY)] }]),
  );
  expect(player.status()).toBe('What a guess!');
  expect(player.text('.toast[aria-hidden=true]')).toBe('What a guess!');
});

test('focus follows the game: to its field, to its result, and to the next game’s field', async () => {
  const player = await openPage({ page: 'popup' });
  expect(focused()).toMatch(/^Daily #\d+$/);
  await player.guess(answerOn(TODAY));
  expect(focused()).toBe('Result');
  await player.act('next');
  await expect.poll(focused).toBe('Practice');
  await player.playMode('boards-4');
  await expect.poll(focused).toBe('4 boards · Daily');
});

test('a guess is read in full for the chosen board, and the evasive mode adds the words left', async () => {
  const player = await openPage();
  await player.playMode('boards-4');
  await player.type('2');
  await player.guess('tares');
  expect(player.status()).toMatch(/^Guess 1, TARES\. .* Board 2\. TARES: T, .*; S, [a-z ]+$/);
  await player.playMode('evasive');
  await player.find('[data-words-left]');
  await player.guess('tares');
  expect(player.status()).toMatch(/^Guess 1, TARES: [^.]+\. \d+ words left$/);
  await player.act('take-back');
  await expect.poll(player.status).toMatch(/^Took back TARES\. [\d,]+ words left$/);
});

test('with no animation, an ending is still told once, and again when the game is opened later', async () => {
  const player = await openPage();
  const outcome = () =>
    player.all('section[aria-description]').map((one) => one.getAttribute('aria-description'));
  await player.guess(answerOn(TODAY));
  await player.find('[data-answer]');
  expect(outcome()).toEqual([]);
  await player.act('practice');
  await player.act('daily');
  await expect.poll(outcome).toEqual(['Won in 1']);
});
