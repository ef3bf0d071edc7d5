import { expect, test } from 'vitest';
import { answerOn, finishedDaily, launch, missesFor, storedDailies, TODAY, wordList } from './support';
import { practiseOn } from './support/practice';

async function review(player) {
  await player.open('review');
  await player.page.waitForSelector('[data-review-summary]');
  return player.page.$$eval('[data-review-row]', (rows) =>
    rows.map((row) => {
      const [before, after] = row
        .querySelector('p b')
        .textContent.replaceAll(',', '')
        .match(/\d+/g)
        .map(Number);
      const [skill, luck] = [...row.querySelectorAll('[role=meter]')].map((meter) =>
        Number(meter.ariaValueNow),
      );
      return { before, after, skill, luck, text: row.textContent };
    }),
  );
}

function expectNarrowing(rows) {
  expect(rows.map(({ before }) => before)).toEqual([
    wordList('answers').length,
    ...rows.slice(0, -1).map(({ after }) => after),
  ]);
  for (const score of rows.flatMap(({ skill, luck }) => [skill, luck]))
    expect(score >= 0 && score <= 100).toBe(true);
}

test('reviews a won game in the popup', async () => {
  const player = await (await launch()).openPopup();
  await player.guess('mamma', 'stone', answerOn(TODAY));
  const rows = await review(player);
  expectNarrowing(rows);
  expect([rows.length, rows[2].after, rows[0].skill < 50]).toEqual([3, 1, true]);
  expect(rows[0].text).toMatch(/coach would have played [A-Z]{5}/);
  expect(await player.text('figcaption')).toMatch(/^You: 3\/6 Coach: [1-6]\/6$/);
});

test('reviews a lost game from the archive, and closing the view stops the work', async () => {
  const player = await (await launch()).openNewTab();
  await player.store(storedDailies([finishedDaily('2026-12-10', 0)]));
  await player.click('[data-day="2026-12-10"]');
  const rows = await review(player);
  expectNarrowing(rows);
  expect(rows).toHaveLength(6);
  expect(await player.text('figcaption')).toContain('You: X/6');
  await player.closeView();

  // A worker that is never asked anything never finishes by itself.
  await player.page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await player.open('review');
  await expect.poll(() => player.page.workers().length).toBe(1);
  expect(await player.has('progress')).toBe(true);
  await player.closeView();
  await expect.poll(() => player.page.workers().length).toBe(0);
});

test('hints are for practice alone: first the count, then a guess, and the game is marked', async () => {
  const player = await (await launch()).openPopup();
  await player.guess(missesFor(answerOn(TODAY))[0]);
  expect(await player.has('[data-action=hint], [data-action=review]')).toBe(false);

  await practiseOn(player, 'crisp');
  await player.guess('crane', 'moist');
  await player.act('hint');
  await expect.poll(player.status).toContain('1 answer is possible');
  await player.act('hint');
  await expect.poll(player.status).toBe('The coach would play CRISP');
  await player.guess('crisp');
  await expect.poll(() => player.text('[aria-label=Result] .card')).toContain('with a hint');
});
