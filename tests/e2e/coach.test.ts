import { expect, test } from 'vitest';
import { answerOn, finishedDaily, launch, storedDailies, TODAY, wordList } from './support';
import { violationsOn } from './support/axe';
import { winPracticeGames } from './support/practice';

async function review(player) {
  await player.open('review');
  await player.page.waitForSelector('[data-review=done]');
  return player.page.$$eval('[data-review-row]', (rows) =>
    rows.map((row) => {
      const [before, after] = row
        .querySelector('p b')
        .textContent.replaceAll(',', '')
        .match(/\d+/g)
        .map(Number);
      const [skill, luck] = [...row.querySelectorAll('[data-score]')].map((ring) =>
        Number(ring.ariaLabel.match(/\d+/)[0]),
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

test('reviews a won game in the popup, and one played elsewhere', async () => {
  const player = await (await launch()).openPopup();
  await player.guess('mamma', 'stone', answerOn(TODAY));
  const rows = await review(player);
  expectNarrowing(rows);
  expect(rows).toHaveLength(3);
  expect(rows[2].after).toBe(1);
  expect(rows[0].skill).toBeLessThan(50);
  expect(rows[0].text).toMatch(/[A-Z]{5} would have tested/);
  expect(await player.text('[data-lesson]')).toMatch(/^Guess 1, MAMMA, cost the most/);
  expect(
    await player.page.$eval('[data-lesson]', (lesson) => lesson.getBoundingClientRect().bottom),
  ).toBeLessThan(300);

  await player.click('[data-skill]:nth-of-type(3) summary');
  await player.page.waitForSelector('details [data-suggestion]');
  expect(await player.text('details h4')).toContain(
    `The ${rows[1].before.toLocaleString('en-US')} words that were possible`,
  );
  for (const [word, reply] of [
    ['zzzzz', 'ZZZZZ is not in the word list'],
    ['stone', `STONE: skill ${rows[1].skill}`],
  ]) {
    await player.page.locator('[name=other-word]').fill(word);
    await player.press('Enter');
    await expect.poll(() => player.text('details [role=status]')).toContain(reply);
  }
  expect(await violationsOn(player)).toEqual([]);
  const proposed = await player.page.$$eval('[data-suggestion]', (all) =>
    all.map((one) => one.dataset.suggestion),
  );
  expect([...wordList('answers'), ...wordList('familiar')]).toEqual(expect.arrayContaining(proposed));
  expect(await player.text('figcaption')).toMatch(/^You: 3\/6 Coach: [1-6]\/6$/);

  await player.closeView();
  await player.open('more');
  await player.act('elsewhere');
  await player.page.waitForSelector('[name=guesses]:focus');
  await player.type('adieu flush snuck usury\nusurq');
  await player.act('confirm');
  await expect.poll(() => player.text('dialog [role=status]')).toContain('USURQ is not in');
  await player.press('Backspace');
  await player.type('p');
  await player.act('confirm');
  await player.page.waitForSelector('[data-review=done]');
  expect(await player.text('[data-skill="100"]')).toContain('USURY is not on Wordish’s list of answers');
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

test('reviews that are cut short leave no worker in memory', async () => {
  const player = await (await launch()).openNewTab();
  await winPracticeGames(player, 40);

  const prototype = await player.page.evaluateHandle(() => Worker.prototype);
  async function workersInMemory() {
    const workers = await player.page.queryObjects(prototype);
    return workers.evaluate((all) => all.splice(0).length);
  }
  await expect.poll(workersInMemory).toBe(0);
});
