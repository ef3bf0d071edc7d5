import { expect, test, vi } from 'vitest';
import { practiseOn } from '../e2e/support/practice';
import { variedHistory } from '../e2e/support/views';
import { answerOn, dailiesUpTo, missesFor, openPage, storedDailies, TODAY, wordList } from './support';

async function choose(player, value, view = 'more') {
  await player.open(view);
  await player.click(`input[value="${value}"]`);
  await player.closeView();
}

async function erase(player) {
  for (let letter = 0; letter < 5; letter++) await player.press('Backspace');
}

/** Gives the addresses that have been fetched since, of those that hold `part`. */
function watchFetches() {
  const { calls } = vi.spyOn(globalThis, 'fetch').mock;
  return (part) => calls.map(([url]) => url).filter((url) => url.includes(part));
}

test('the hard modes refuse by name at no cost, hold after reopening, and can only be lowered', async () => {
  const player = await openPage();
  await practiseOn(player, 'cynic');
  await choose(player, 'ultra', 'settings');
  await player.guess('cecum');
  await player.reopen();
  await player.enter('comic');
  await expect.poll(player.status).toBe('Ultra hard mode: M is not in the word');

  await choose(player, 'hard', 'settings');
  await player.press('Enter');
  await expect.poll(player.marks).toEqual(['G-Y--', 'G--GG']);
  await player.enter('candy');
  await expect.poll(player.status).toBe('Hard mode: the 4th letter must stay I');
  await erase(player);

  await player.open('settings');
  expect(player.has('input[value=ultra]:disabled')).toBe(true);
  expect(player.has('input[value=hard]:checked')).toBe(true);
  await player.closeView();
  await player.guess('cynic');
  await player.act('share');
  await expect.poll(player.clipboard).toMatch(/^Wordish practice 3\/6\*\n/);
});

test('the archive shows each kind of day, opens boards, and a late game changes no figure', async () => {
  const player = await openPage({ page: 'popup' });
  await player.store(variedHistory());
  const figures = await player.figures();
  const stateOf = (day) => player.all(`[data-day="${day}"]`)[0].dataset.dayState;

  await player.open('more', 'archive');
  const days = ['01', '02', '04', '10', '21'].map((date) => `2026-12-${date}`);
  expect(days.map(stateOf)).toEqual(['won', 'unfinished', 'late', 'lost', 'closed']);
  await player.click('[data-day="2026-12-21"]');
  await player.click('[data-day="2026-12-10"]');
  await expect.poll(player.rows).toEqual(missesFor(answerOn('2026-12-10')));
  await expect.poll(player.answer).toBe(answerOn('2026-12-10'));

  await player.open('more', 'archive');
  await player.click('[aria-label="Previous month"]');
  expect(stateOf('2026-11-01')).toBe('unplayed');
  await player.click('[data-day="2026-11-01"]');
  await expect.poll(() => player.has('dialog')).toBe(false);
  await player.guess(answerOn('2026-11-01'));
  expect(player.text()).toContain('outside the stats');
  expect(await player.figures()).toEqual(figures);
  await player.open('more', 'archive');
  expect(stateOf('2026-11-01')).toBe('late');
});

test('each word length has its own list, loaded when used, and its own stats', async () => {
  const fetched = watchFetches();
  const player = await openPage({ page: 'popup' });
  for (const length of [4, 6, 7]) {
    expect(fetched(`/en/${length}/`)).toEqual([]);
    await choose(player, length);
    await player.act('new-game');
    const { answer } = Object.values(await player.stored(`practice:en:${length}`))[0];
    expect(wordList('answers', length)).toContain(answer);
    await player.guess(wordList('guesses', length)[0], answer);
    await expect.poll(player.answer).toBe(answer);
    expect(await player.figures()).toEqual([1, 100, 1, 1]);
    expect(fetched(`/en/${length}/`)).not.toEqual([]);
  }
  await choose(player, 5);
  expect(await player.figures()).toEqual([0, 0, 0, 0]);
});

test('a challenge goes from one browser to another, and touches no stats', async () => {
  const sender = await openPage();
  await sender.open('more', 'challenge');
  await sender.submit('input[name=word]', 'Wizar');
  await expect.poll(sender.status).toContain('WIZAR is not in the word list');
  await sender.submit('input[name=word]', 'Wizard');
  await expect.poll(sender.clipboard).toContain('W1-');
  const message = await sender.clipboard();
  expect(message.toLowerCase()).not.toContain('wizard');

  // The friend has nothing but the message.
  await sender.close();
  await sender.remove(Object.keys(await sender.stored()));
  const friend = await sender.reopen('popup');
  await friend.open('more', 'challenge');
  const mistyped = message.toLowerCase().slice(0, -1);
  await friend.submit('input[name=code]', mistyped);
  await expect.poll(friend.status).toContain('That code is mistyped');
  await friend.submit('input[name=code]', `${mistyped}${message.at(-1)} good luck`);
  await expect.poll(() => friend.has('dialog')).toBe(false);
  await friend.guess('lizard');
  await (await friend.reopen()).guess('wizard');
  expect(friend.marks()).toEqual(['-GGGGG', 'GGGGGG']);
  expect(await friend.figures()).toEqual([0, 0, 0, 0]);
  await friend.act('practice');
  expect(await friend.figures()).toEqual([0, 0, 0, 0]);
});

test('the definition loads only once the game is over, and the statistics show average, trend and openers', async () => {
  const fetched = watchFetches();
  const player = await openPage();
  await player.store(storedDailies(dailiesUpTo('2026-12-19', 6)));
  await player.guess('crane');
  expect(fetched('definitions')).toEqual([]);
  await player.guess(answerOn(TODAY));
  await expect
    .poll(() => player.text('[aria-label=Result] .word'))
    .toMatch(/^puree noun · food .*\(WordNet\)/);
  expect(fetched('definitions')).not.toEqual([]);

  await player.open('stats');
  expect(player.text('[data-stat=average-guesses]')).toBe('3.7');
  expect(player.text('dialog tbody tr > *')).toBe('crane 7 100 3.7');
  expect(player.all('dialog section:not([data-progress]) svg circle').length).toBe(3);
});
