import { expect, test } from 'vitest';
import type { Mode } from '@/lib/modes/mode';
import { OFFER_ANSWERED, openPage, TODAY } from './support';

// All that a file of lib/modes would hold.
const sprint: Mode = {
  rows: 2,
  boards: 1,
  countsIn: 'dailies',
  answerOn: () => 'crisp',
  practice: 'dash',
  name: () => 'Sprint',
  sharedName: (_, name) => `${name} sprint`,
};
const dash: Mode = {
  rows: 3,
  boards: 1,
  countsIn: 'tallies',
  name: () => 'Dash',
  sharedName: (_, name) => `${name} dash`,
};

async function openWithModes() {
  const prepare = async () => Object.assign((await import('@/lib/modes')).MODES, { sprint, dash });
  const player = await openPage({ prepare, background: true, stored: OFFER_ANSWERED });
  return Object.assign(player, {
    async choose(name) {
      await (await import('@/stores/play/game')).useGame().choose(name);
      await player.settle();
    },
    async winSprintOn(day) {
      await player.wakeAt(`${day}T12:00:00Z`);
      await this.choose('sprint');
      await player.guess('crisp');
    },
    async winDash() {
      player.press('+');
      await player.settle();
      await player.guess((await player.stored('dash:en'))['dash:en'].answer);
    },
  });
}

test('a mode that is only described is played, resumed, shared and dealt again', async () => {
  const player = await openWithModes();
  await player.choose('sprint');
  await player.guess('crane');
  await player.reopen('popup');
  expect(player.text('.own p, [aria-pressed=true]')).toBe('Sprint Daily');
  expect(player.all('[data-board] [data-tile]')).toHaveLength(10);
  await player.guess('moist');
  await expect.poll(player.answer).toBe('crisp');
  await player.act('share');
  expect(await player.clipboard()).toMatch(/^Wordish sprint X\/2\n/);

  player.press('+');
  await player.settle();
  expect(player.text('.own p, [aria-pressed=true]')).toBe('Dash Practice');
  expect(player.all('[data-board] [data-tile]')).toHaveLength(15);
});

test('it has statistics and a streak of its own, which a restart ends and an undo brings back', async () => {
  const player = await openWithModes();
  await player.winSprintOn('2026-12-19');
  await player.winSprintOn(TODAY);
  await expect.poll(() => player.text('[aria-label=Result]')).toContain('2-day streak');
  expect(await player.figures()).toEqual([2, 100, 2, 2]);
  await player.winDash();
  expect(await player.figures()).toEqual([1, 100, 1, 1]);
  await player.choose('daily');
  expect(await player.figures()).toEqual([0, 0, 0, 0]);

  await player.wakeAt(`${TODAY}T13:00:00Z`);
  await player.open('settings', 'start-again');
  expect(player.text('[data-ending] li')).toMatch(/^Sprint 2 games played · 2-day streak Dash 1 /);
  async function playedAfter(action) {
    await player.act(action);
    await player.closeView();
    await player.open('stats');
    const played = {};
    for (const name of ['sprint', 'dash']) {
      await player.fill('[name=track]', `${name}:en:5`);
      played[name] = player.text('dialog [data-stat=played]');
    }
    await player.closeView();
    return played;
  }
  expect(await playedAfter('confirm')).toEqual({ sprint: '0', dash: '0' });
  await player.open('settings');
  expect(await playedAfter('undo-restart')).toEqual({ sprint: '2', dash: '1' });
});

test('its games, tallies and removals travel by browser sync and in a backup', async () => {
  const player = await openWithModes();
  await player.winSprintOn('2027-06-01');
  await player.winSprintOn(TODAY);
  await player.winDash();
  await player.sync();
  const ahead = await player.stored('sprint:en:2027-06-01');
  await player.clickText('Remove…');
  await player.act('remove-ahead');
  await player.sync();

  const { readLocalSnapshot } = await import('@/lib/sync/merge/local');
  const { writeBackup } = await import('@/lib/sync/backup/document');
  const { parseBackup } = await import('@/lib/sync/backup/read');
  const kept = await readLocalSnapshot();
  expect({ dailies: kept.dailies.size, tallies: kept.tallies.size, removals: kept.removals.size }).toEqual({
    dailies: 1,
    tallies: 1,
    removals: 1,
  });
  expect(parseBackup(writeBackup(kept, new Date())).snapshot).toEqual(kept);

  // A second browser, which has only the game that was removed.
  await player.close();
  await player.remove(Object.keys(await player.stored()));
  await player.store(ahead);
  await player.sync();
  await player.reopen();
  expect(await player.stored('sprint:en:2027-06-01')).toEqual({});
  for (const name of ['sprint', 'dash']) {
    await player.choose(name);
    expect(await player.figures()).toEqual([1, 100, 1, 1]);
  }
});
