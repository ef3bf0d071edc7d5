import { expect, test, vi } from 'vitest';
import { encodeChallenge } from '@/lib/game/challenge-code';
import { answerOn, finishedDaily, openPage, storedDailies, TODAY } from './support';
import { boardsDaily, storedBoards } from '../e2e/support/variants';

const SITE = 'https://wordish.example/w1-play/';

async function paste(player, text) {
  const event = new Event('paste', { bubbles: true, cancelable: true });
  document.body.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
  await player.settle();
}

test('with no site, a challenge is a code to paste', async () => {
  const player = await openPage();
  await player.open('more', 'challenge');
  await player.submit('input[name=word]', 'crane');
  await expect
    .poll(player.clipboard)
    .toBe(
      `Can you find my 5-letter word? Paste this into Wordish, under Challenge a friend: ${encodeChallenge('crane')}`,
    );
});

test('a name needs one confirmation, and the friend is told and may guess other names', async () => {
  const player = await openPage();
  await player.open('more', 'challenge');
  await player.submit('input[name=word]', 'Priya');
  await expect.poll(player.status).toContain('PRIYA is not in the word list.');
  // The confirmation is for that word alone.
  await player.submit('input[name=word]', 'Aoife');
  await expect.poll(player.status).toContain('AOIFE is not in the word list.');
  expect(player.has('textarea')).toBe(false);
  await player.act('confirm');
  await expect.poll(player.clipboard).toContain('It is not a dictionary word.');

  await player.closeView();
  await paste(player, await player.clipboard());
  await expect.poll(() => player.text('[data-unlisted]')).toContain('Not a dictionary word');
  await player.guess('priya');
  await (await player.reopen('popup')).guess('aoife');
  expect(player.answer()).toBe('aoife');
});

test.each([
  ['a link', `${SITE}#${encodeChallenge('crane')}`],
  [
    'a message with a link',
    `[20/12, 09:41] Al: Can you find my 5-letter word? ${SITE}#${encodeChallenge('crane')}\n`,
  ],
  ['a bare code', encodeChallenge('crane').toLowerCase()],
])('%s pasted on a page at rest opens the challenge, and keys typed at once go to it', async (_, text) => {
  const player = await openPage({ stored: storedDailies([finishedDaily(TODAY)]), showBoard: false });
  expect(player.has('[data-rest]')).toBe(true);
  await Promise.all([paste(player, text), player.enter('qqqqq')]);
  await expect.poll(player.status).toContain('QQQQQ is not in the word list');
  await player.press(...Array(5).fill('Backspace'));
  await player.guess('crane');
  expect(player.answer()).toBe('crane');
});

test('a damaged code or other text with a digit is refused by name, and the board stays', async () => {
  const player = await openPage();
  await player.guess('tares');
  await paste(player, `${SITE}#${encodeChallenge('crane').slice(0, -1)}`);
  await expect.poll(player.status).toContain('That code is mistyped');
  await paste(player, 'see you at 5');
  await expect.poll(player.status).toContain('Paste one word');
  expect(player.rows()).toEqual(['tares']);
});

test('with a site, every form of share ends with its address', async () => {
  const stored = storedBoards(boardsDaily('boards-2', TODAY, [0, 1]));
  const player = await openPage({ stored, prepare: () => vi.stubEnv('WXT_SITE', SITE) });
  await player.guess(answerOn(TODAY));
  await player.open('share-options');
  for (const form of ['Squares', 'Words', 'Whole day']) {
    await player.clickText(form);
    expect(player.all('textarea')[0].value.split('\n').at(-1), form).toBe(SITE);
  }
});
