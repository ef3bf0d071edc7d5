import { expect, test } from 'vitest';
import { openPage, wordList } from './support';

test.each([
  ['puppy', 'puppy noun · a young dog (WordNet)'],
  ['wrist', 'wrist noun · the joint between the hand and the arm (model-written)'],
  ['their', 'their determiner · belonging to them (model-written)'],
  ['leapt', 'leapt verb, from leap · jump high or far (model-written)'],
])('the result credits the meaning of %s, and again from storage', async (answer, expected) => {
  const now = new Date(2026, 0, 1 + wordList('daily').indexOf(answer), 12).toISOString();
  const player = await openPage({ page: 'popup', now });
  const line = () => player.text('.card .word');
  await player.guess(answer);
  await expect.poll(line).toBe(expected);
  await expect.poll(() => player.stored('meaning')).toHaveProperty('meaning.word', answer);

  await player.reopen();
  await expect.poll(line).toBe(expected);
});
