import { expect, test } from 'vitest';
import {
  answerOn,
  dailiesUpTo,
  finishedDaily,
  launch,
  missesFor,
  storedDailies,
  TODAY,
  wordList,
} from './support';
import { repliesTo } from '../unit/coach/helpers';
import { violationsOn } from './support/axe';
import { practiseOn } from './support/practice';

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

test('reviews a won game in the popup, and one played elsewhere', async () => {
  const player = await (await launch()).openPopup();
  await player.guess('mamma', 'stone', answerOn(TODAY));
  const rows = await review(player);
  expectNarrowing(rows);
  expect([rows.length, rows[2].after, rows[0].skill < 50]).toEqual([3, 1, true]);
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

test('milestones are named on the card, and Statistics marks the dailies once', async () => {
  const session = await launch();
  const player = await session.openNewTab();
  const answer = answerOn(TODAY);
  const week = dailiesUpTo('2026-12-19', 6).map((game) => ({ ...game, guesses: ['mamma', game.answer] }));
  await player.store(storedDailies(week));
  // The coach's own words, after an opener of which it thinks little.
  const guesses = ['fuzzy'];
  while (guesses.at(-1) !== answer)
    guesses.push(repliesTo(answer, guesses.join(' '), { task: 'guess' })[0].hint.guess);
  await player.guess(...guesses);
  await expect.poll(() => player.text('[data-milestone]')).toBe('A flawless game 7 days in a row');

  await player.open('stats');
  await player.page.waitForSelector('[data-progress=done]');
  expect(await player.text('[data-habit]')).toContain(
    'in 7 of your last 7 dailiesDoubling letters too early',
  );
  expect(await player.text('[data-reached=true]')).toBe(
    'A first win A win in two A flawless game 7 days in a row',
  );
  const skill = await player.text('[data-stat=skill]');
  await expect
    .poll(async () => Object.keys((await player.stored('marks:en'))['marks:en']?.games ?? {}).length)
    .toBe(7);

  const again = await session.openNewTab({
    prepare: (page) => page.evaluateOnNewDocument('delete window.Worker'),
  });
  expect(await again.text('[data-milestone]')).toBe('A flawless game 7 days in a row');
  await again.open('stats');
  await expect.poll(() => again.text('[data-progress=done] [data-stat=skill]')).toBe(skill);
  expect(await again.has('dialog .error')).toBe(false);
});
