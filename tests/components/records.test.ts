import { expect, test } from 'vitest';
import { chatOf, NUMBER, recordOf, shareOf, STATISTICS } from '../unit/import/samples';
import { openPage, storedSettings, TODAY } from './support';

const WORDLE = JSON.stringify({ ...STATISTICS, lastWonDayOffset: NUMBER - 1 });
const stored = (changes = {}) => recordOf({ language: undefined, ...changes });
const played = (player) => player.text('dialog [data-stat=played]');

async function openImport(settings) {
  const player = await openPage({ stored: storedSettings(settings), background: true });
  await player.open('stats', 'import');
  return player;
}

async function seeStatistics(player) {
  await player.submit('[name=played]', (await player.find('[name=played]')).value);
  await player.clickText('See statistics');
  await player.find('dialog [data-stat=played]');
}

test('a Wordle record goes to English whatever the words are, and can be moved later', async () => {
  const player = await openImport({ language: 'de' });
  await player.fill('[name=record]', WORDLE);
  expect((await player.find('[name=record-language]')).value).toBe('en');
  await seeStatistics(player);
  expect(player.text('dialog h3')).toMatch(/^Daily /);
  expect(played(player)).toBe('400');
  await player.closeView();
  expect(await player.figures()).toEqual([0, 0, 0, 0]);

  await player.open('stats', 'import');
  await expect.poll(() => player.text('[data-records] b')).toBe('Wordle · English');
  await player.act('correct-record');
  await player.fill('[name=record-language]', 'de');
  await seeStatistics(player);
  await player.closeView();
  expect(await player.figures()).toEqual([400, 98, 120, 150]);
  await player.store({ settings: await withLanguage(player, 'en') });
  expect(await player.figures()).toEqual([0, 0, 0, 0]);
});

async function withLanguage(player, value) {
  const { settings } = await player.stored('settings');
  return { ...settings, fields: { ...settings.fields, language: { value, changedAt: Date.now() + 1 } } };
}

test('the records of all languages are listed together, and share one cap', async () => {
  const languages = ['de', 'en', 'es', 'fr', 'it', 'nl'];
  const player = await openImport(
    Object.fromEntries(languages.map((code) => [`record:${code}:wordle`, stored()])),
  );
  await player.fill('[name=record]', WORDLE);
  await player.fill('[name=record-language]', 'sv');
  expect(player.all('[data-records] li')).toHaveLength(6);
  expect(player.text('dialog form')).toContain('Wordish keeps 6 records. Remove one first.');
  // Taking another's place needs no room.
  await player.fill('[name=record-language]', 'de');
  expect(player.text('dialog form')).not.toContain('Remove one first.');
});

test.each([
  ['before the restart', 1_797_700_000],
  ['under a clock that was ahead', 1_829_304_000],
])('a record saved %s is left out by it, and stays out when renamed or put back', async (_, savedAt) => {
  const player = await openPage({
    stored: storedSettings({ 'record:en:wordle': stored({ savedAt }) }),
    background: true,
  });
  await player.open('stats');
  expect(played(player)).toBe('400');
  await player.closeView();
  await player.open('settings', 'start-again', 'confirm');
  await player.closeView();
  await player.open('stats');
  expect(played(player)).toBe('0');

  await player.wakeAt(`${TODAY}T13:00:00Z`);
  await player.act('import');
  await player.act('correct-record');
  await player.fill('[name=name]', 'Old Wordle');
  await seeStatistics(player);
  expect(played(player)).toBe('0');
  await player.act('import');
  await player.act('remove-record');
  await player.act('undo-record');
  await player.clickText('See statistics');
  await player.find('dialog [data-stat=played]');
  expect(played(player)).toBe('0');
  await player.closeView();
  await player.open('settings', 'undo-restart');
  await player.closeView();
  expect((await player.figures())[0]).toBe(400);
});

test('importing from Practice ends on the figures that the record went to', async () => {
  const player = await openPage({ background: true });
  await player.act('practice');
  await player.open('stats', 'import');
  await player.fill('[name=record]', WORDLE);
  await seeStatistics(player);
  expect(player.text('dialog h3')).toMatch(/^Daily /);
  expect(played(player)).toBe('400');
});

test('each of a player’s games in a chat goes to its own language, the one that they play here first', async () => {
  const player = await openImport({ language: 'fr' });
  const wordle = [1, 2].map((age) => ['Al', shareOf(NUMBER - age, 3)]);
  const leMot = (sender, score) => [sender, shareOf(300, score, 'Le Mot (@WordleFR) #')];
  await player.fill(
    '[name=record]',
    chatOf(...wordle, leMot('Al', 4), leMot('Bo', 2), ['Bo', 'Wordish Deutsch ×4 #354 7/9']),
  );
  await player.fill('[name=friends-game]', 'Le Mot:fr');
  await expect.poll(() => player.text('[data-friends] tbody th')).toBe('Bo Al');

  await player.fill('[name=sender]', 'Al');
  expect((await player.find('[name=record-language]')).value).toBe('fr');
  await player.submit('[name=played]', '1');
  await player.act('next-game');
  expect((await player.find('[name=record-language]')).value).toBe('en');
  await player.submit('[name=played]', '2');
  await player.find('[data-outcome]');
  expect(document.querySelector('[data-action=next-game]')).toBeNull();
  const { records } = (await player.stored('settings')).settings;
  expect(records.map(({ language, value }) => ({ language, ...value }))).toMatchObject([
    { language: 'fr', name: 'Le Mot', wins: [0, 0, 0, 1, 0, 0], lastWin: '2022-11-05' },
    { language: 'en', name: 'Wordle', wins: [0, 0, 2, 0, 0, 0], streak: 2 },
  ]);
});

test('a newcomer who has Wordish in another browser is led to joining the two', async () => {
  const player = await openPage();
  await player.act('played-before');
  await player.act('other-browser');
  await player.find('[data-carrier=webdav]');
  expect(player.text('[data-carrier=webdav]')).toContain('Set up online storage');
});

const TYPED = { wins: [2, 60, 300, 400, 200, 40], losses: 10, streak: 200, maxStreak: 200 };
const threes = (count, latest) => Array.from({ length: count }, (_, age) => shareOf(latest - age, 3));

async function openWithTypedRecord(lastWin) {
  const player = await openImport({ 'record:en:wordle': stored({ ...TYPED, lastWin }) });
  await player.find('[data-records]');
  return player;
}

async function press(player, action) {
  if (action === 'confirm') await player.submit('[name=played]', (await player.find('[name=played]')).value);
  else await player.act(action);
  await player.find('[data-outcome]');
}

async function figuresAfter(player) {
  await player.closeView();
  return player.figures();
}

test('a chat adds only its later results to a typed record, and adds them once', async () => {
  const player = await openWithTypedRecord('2026-12-17');
  const chat = chatOf(...threes(40, NUMBER).map((text) => ['Al', text]));
  await player.fill('[name=record]', chat);
  await player.find('[data-outlook]');
  expect(player.text('[data-outlook]')).toContain('gains 3 results');
  expect(player.text('[data-outlook]')).toContain('1,015 played, a current streak of 203');
  await press(player, 'confirm');

  await player.fill('[name=record]', `${chat}\n`);
  await player.find('[data-outlook]');
  expect(player.text('[data-outlook]')).toContain('already covers these dates');
  expect(player.text('[data-action=confirm]')).toBe('Keep my record');
  await press(player, 'confirm');
  expect(player.text('[data-outcome] p')).toBe('Your record from Wordle is unchanged.');
  expect(await figuresAfter(player)).toEqual([1015, 99, 203, 203]);
});

test.each([
  ['one share', shareOf(NUMBER - 1, 3), '1'],
  ['smaller statistics', WORDLE, '400'],
])('%s replaces a record only by its own button, which can be undone', async (_, text, games) => {
  const player = await openWithTypedRecord('2026-12-19');
  await player.fill('[name=record]', text);
  await press(player, 'confirm');
  expect(player.text('[data-records] .note')).toContain('1,012 played');

  await player.fill('[name=record]', `${text}\n`);
  await player.find('[data-action=replace-record]');
  expect(player.text('[data-action=replace-record]')).toBe(`Replace my 1,012 games with ${games}`);
  await press(player, 'replace-record');
  expect(player.text('[data-records] .note')).toMatch(new RegExp(`^${games} played`));
  await player.act('undo-record');
  expect(await figuresAfter(player)).toEqual([1012, 99, 200, 200]);
});

test('moving a record onto a larger one needs that button too, and Undo brings both back', async () => {
  const player = await openImport({ 'record:de:wordle': stored(), 'record:en:wordle': stored(TYPED) });
  await player.act('correct-record');
  await player.fill('[name=record-language]', 'en');
  expect(player.text('[data-action=confirm]')).toBe('Keep my record');
  await press(player, 'replace-record');
  expect(player.all('[data-records] li')).toHaveLength(1);
  await player.act('undo-record');
  await expect.poll(() => player.text('[data-records] .note')).toMatch(/^400 played.*1,012 played/);
});

test('new results do not bring back a record that starting again left out', async () => {
  const player = await openPage({
    stored: storedSettings({ 'record:en:wordle': stored() }),
    background: true,
  });
  await player.open('settings', 'start-again', 'confirm');
  await player.closeView();
  await player.open('stats', 'import');
  await player.fill('[name=record]', shareOf(NUMBER, 3));
  await player.find('[data-outlook]');
  expect(player.text('[data-outlook]')).toContain('will show 0 played');
  await press(player, 'replace-record');
  expect(await figuresAfter(player)).toEqual([1, 100, 1, 1]);
});

test('typed figures go to the language that is played, and the promise names it', async () => {
  const player = await openImport({ language: 'es' });
  await player.act('type-figures');
  const typed = { played: '200', streak: '200', maxStreak: '200', bar4: '200', lastWin: '2026-12-19' };
  for (const [name, value] of Object.entries(typed)) await player.fill(`[name=${name}]`, value);
  expect(player.text('[data-outlook]')).toContain('(Español) will show 200 played, a current streak of 200');
  await press(player, 'confirm');
  expect(await figuresAfter(player)).toEqual([200, 100, 200, 200]);
});

test('of many senders the table shows the top, and anyone can still be chosen', async () => {
  const player = await openImport({});
  const others = Array.from({ length: 59 }, (_, index) => [`Player ${index}`, shareOf(NUMBER, 4)]);
  await player.fill('[name=record]', chatOf(...others, ['Zoë', shareOf(NUMBER, 2)]));
  await player.find('[data-friends]');
  expect(player.all('[data-friends] tbody tr')).toHaveLength(50);
  expect(player.text('[data-friends] tbody tr:first-child th')).toBe('Zoë');
  expect(player.text('[data-top]')).toBe('These are the first 50 of 60 players.');
  expect(player.all('[name=sender] option:not([disabled])')).toHaveLength(60);
});
