import { expect, test } from 'vitest';
import { BOARD_SIZES, boardsOn, MISSES } from '../e2e/support/variants';
import { openPage, TODAY } from './support';

test.each([
  ['the popup', 'popup'],
  ['a new tab', 'newtab'],
])('at each size, %s wins the daily and loses a practice game', async (_, page) => {
  const player = await openPage({ page, background: true });
  const answers = () => player.all('section [data-answer]').map(({ dataset }) => dataset.answer);
  for (const [kind, boards, rows] of BOARD_SIZES) {
    const words = boardsOn(kind, TODAY);
    await player.playMode(kind);
    await player.guess('tares', ...words.toReversed());
    await expect.poll(answers).toEqual(words);
    expect(player.text('[data-board]:first-of-type .outcome span:first-of-type')).toBe(
      `Solved in ${boards + 1}`,
    );
    if (boards > 2) {
      expect(player.text('section .words')).toBe(words.join(''));
      await player.act('meanings');
    }
    expect(player.text('section .words').match(/ · /g)).toHaveLength(boards);
    expect(await player.figures()).toEqual([1, 100, 1, 1]);

    await player.act('own-practice');
    await expect.poll(answers).toEqual([]);
    await player.guess(...MISSES.slice(0, rows - 1));
    await player.enter('moved');
    const { answer } = Object.values(await player.stored(`${kind}-practice:en`))[0];
    await expect.poll(answers).toEqual(answer.split(' '));
    expect(await player.figures()).toEqual([1, 0, 0, 0]);
  }
  await player.act('daily');
  expect(await player.figures()).toEqual([0, 0, 0, 0]);
  expect((await player.toolbar()).badge).toBe('1');
});
