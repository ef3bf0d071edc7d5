import { expect, test } from 'vitest';
import { answerOn, dailiesUpTo, launch, missesFor, storedDailies, TODAY, wordList } from './support';
import { dealPractice, practiseOn } from './support/practice';
import { variedHistory } from './support/views';

async function choose(player, value) {
  await player.open('more');
  await player.click(`input[value="${value}"]`);
  await player.closeView();
}

async function openWay(player, way, ready) {
  await player.open('more');
  await player.act(way);
  await player.page.waitForSelector(ready);
}

async function clipboardOf(player) {
  const devtools = await player.page.browser().target().createCDPSession();
  await devtools.send('Browser.grantPermissions', {
    permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
  });
  return () => player.page.evaluate(() => navigator.clipboard.readText());
}

async function erase(player) {
  for (let letter = 0; letter < 5; letter++) await player.press('Backspace');
}

test('the hard modes refuse by name at no cost, hold after reopening, and can only be lowered', async () => {
  const player = await (await launch()).openNewTab();
  await practiseOn(player, 'cynic');
  await choose(player, 'ultra');
  await player.guess('cecum');
  await player.reload();
  await player.enter('comic');
  await expect.poll(player.status).toBe('Ultra hard mode: M is not in the word');

  await choose(player, 'hard');
  await player.press('Enter');
  await expect.poll(player.marks).toEqual(['G-Y--', 'G--GG']);
  await player.enter('candy');
  await expect.poll(player.status).toBe('Hard mode: the 4th letter must stay I');
  await erase(player);

  await player.open('more');
  expect([
    await player.has('input[value=ultra]:disabled'),
    await player.has('input[value=hard]:checked'),
  ]).toEqual([true, true]);
  await player.closeView();
  const clipboard = await clipboardOf(player);
  await player.guess('cynic');
  await player.act('share');
  await expect.poll(clipboard).toMatch(/^Wordish practice 3\/6\*\n/);
});

test('the archive shows each kind of day, opens boards, and a late game changes no figure', async () => {
  const player = await (await launch()).openPopup();
  await player.store(variedHistory());
  const figures = await player.figures();
  const stateOf = (day) => player.page.$eval(`[data-day="${day}"]`, (cell) => cell.dataset.dayState);

  await openWay(player, 'archive', '[data-day]');
  const days = ['01', '02', '04', '10', '21'].map((date) => `2026-12-${date}`);
  expect(await Promise.all(days.map(stateOf))).toEqual(['won', 'unfinished', 'late', 'lost', 'closed']);
  await player.click('[data-day="2026-12-21"]');
  await player.click('[data-day="2026-12-10"]');
  await expect.poll(player.rows).toEqual(missesFor(answerOn('2026-12-10')));
  await expect.poll(player.answer).toBe(answerOn('2026-12-10'));

  await openWay(player, 'archive', '[data-day]');
  await player.click('[aria-label="Previous month"]');
  expect(await stateOf('2026-11-01')).toBe('unplayed');
  await player.click('[data-day="2026-11-01"]');
  await player.page.waitForSelector('dialog', { hidden: true });
  await player.guess(answerOn('2026-11-01'));
  expect(await player.text()).toContain('outside the stats');
  expect(await player.figures()).toEqual(figures);
  await openWay(player, 'archive', '[data-day]');
  expect(await stateOf('2026-11-01')).toBe('late');
});

test('each word length has its own list, loaded when used, and its own stats; seven tiles fit the popup', async () => {
  const player = await (await launch()).openPopup();
  const files = [];
  player.page.on('request', (request) => files.push(request.url()));
  for (const length of [4, 6, 7]) {
    expect(files.filter((url) => url.includes(`/en/${length}/`))).toEqual([]);
    await choose(player, length);
    const answer = await dealPractice(player, length);
    expect(wordList('answers', length)).toContain(answer);
    await player.guess(wordList('guesses', length)[0], answer);
    await expect.poll(player.answer).toBe(answer);
    expect(await player.figures()).toEqual([1, 100, 1, 1]);
    expect(files.filter((url) => url.includes(`/en/${length}/`))).not.toEqual([]);
  }
  const edges = await player.page.$$eval('[data-tile]', (tiles) =>
    tiles.map((tile) => tile.getBoundingClientRect().right),
  );
  expect([edges.length, Math.max(...edges) <= 360]).toEqual([42, true]);
  await choose(player, 5);
  expect(await player.figures()).toEqual([0, 0, 0, 0]);
});

test('a challenge goes from one browser to another, and touches no stats', async () => {
  const sender = await (await launch()).openNewTab();
  const clipboard = await clipboardOf(sender);
  await openWay(sender, 'challenge', 'input[name=word]');
  await sender.page.type('input[name=word]', 'Wizar\n');
  await expect.poll(sender.status).toContain('WIZAR is not in the word list');
  await sender.page.type('input[name=word]', 'd\n');
  await expect.poll(clipboard).toContain('W1-');
  const message = await clipboard();
  expect(message.toLowerCase()).not.toContain('wizard');

  const friend = await (await launch()).openPopup();
  await openWay(friend, 'challenge', 'input[name=code]');
  await friend.page.type('input[name=code]', `${message.toLowerCase().slice(0, -1)}\n`);
  await expect.poll(friend.status).toContain('That code is mistyped');
  await friend.page.type('input[name=code]', `${message.at(-1)} good luck\n`);
  await friend.page.waitForSelector('dialog', { hidden: true });
  await friend.guess('lizard');
  await (await friend.reload()).guess('wizard');
  expect([await friend.marks(), await friend.figures()]).toEqual([
    ['-GGGGG', 'GGGGGG'],
    [0, 0, 0, 0],
  ]);
  await friend.act('practice');
  expect(await friend.figures()).toEqual([0, 0, 0, 0]);
});

test('a result is shared as squares in the player’s colours, words or a picture, or shown if the clipboard refuses', async () => {
  const player = await (await launch()).openNewTab();
  const clipboard = await clipboardOf(player);
  await practiseOn(player, 'plate');
  await player.guess('trail', 'plate');
  await player.act('share');
  await expect.poll(clipboard).toBe('Wordish practice 2/6\n\n🟨⬜🟩⬜🟨\n🟩🟩🟩🟩🟩');

  await player.open('settings');
  await player.click('input[value=dark]');
  await player.clickText('Colour-blind marks');
  await player.closeView();
  await player.act('share');
  await expect.poll(clipboard).toContain('🟦⬛🟧⬛🟦');

  await player.open('share-options');
  await player.click('input[value=words]');
  await player.clickText('Copy');
  await expect.poll(clipboard).toContain('Guess 1: 3rd correct; 1st and 5th in another place.');
  await player.click('input[value=picture]');
  await player.clickText('Copy');
  await expect
    .poll(() => player.page.evaluate(async () => (await navigator.clipboard.read())[0].types))
    .toEqual(['image/png']);
  await player.closeView();

  await player.page.evaluate(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error('denied'))),
  );
  await player.open('share');
  expect(await player.page.$eval('textarea', (box) => box.value)).toContain('Wordish practice 2/6');
  expect(await player.status()).toContain('refused the clipboard');
});

test('the definition loads only once the game is over, and the statistics show average, trend and openers', async () => {
  const files = [];
  const prepare = (page) => page.on('request', (request) => files.push(request.url()));
  const player = await (await launch()).openPage('newtab.html', { prepare });
  await player.store(storedDailies(dailiesUpTo('2026-12-19', 6)));
  await player.guess('crane');
  expect(files.filter((url) => url.includes('definitions'))).toEqual([]);
  await player.guess(answerOn(TODAY));
  await expect
    .poll(() => player.text('[aria-label=Result] .card'))
    .toMatch(/^puree noun · food .*\(WordNet\)/);

  await player.open('stats');
  expect(await player.text('[data-stat=average-guesses]')).toBe('3.7');
  expect(await player.text('dialog tbody tr > *')).toBe('crane 7 100 3.7');
  expect(
    await player.page.$$eval('dialog section:not([data-progress]) svg circle', (dots) => dots.length),
  ).toBe(3);
});
