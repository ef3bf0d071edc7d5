import { chatOf, longChat, shareOf } from '../../unit/import/samples';
import { dailiesUpTo, finishedDaily, storedDailies, unfinishedDaily } from './history';
import { TODAY } from './project';
import { openImport, paste } from './records';
import { boardsDaily, guessOnBoards, MISSES, openVariant, storedBoards } from './variants';

let toursBegun = 0;

/** A month with every kind of day in it, and today won. */
export function variedHistory() {
  const tries = [4, 3, 5, 4, 4, 2, 3, 6, 4, 5, 3, 4, 4];
  return storedDailies([
    ...dailiesUpTo('2026-12-19', 48, (index) => (index === 38 ? 0 : tries[index % tries.length])),
    finishedDaily('2026-12-04', 3, {
      startedAt: '2026-12-08T09:00:00+00:00',
      endedAt: '2026-12-08T09:05:00+00:00',
    }),
    unfinishedDaily('2026-12-02'),
    finishedDaily(TODAY, 4),
  ]);
}

/** Shows the form for online storage as it is for each of these providers. It connects to none. */
export async function tourStorageForm(player, visit, providers) {
  await player.openSettings('sync');
  await player.click('[data-carrier=webdav] .buttons button');
  for (const provider of providers) {
    await (await player.page.waitForSelector('[name=provider]')).select(provider);
    await visit(`online storage, ${provider}`);
  }
  await player.click('[data-carrier=webdav] form [type=button]');
  await player.closeView();
}

/** Goes through every screen of a page that holds `variedHistory`, and stops at each for `visit`. */
export async function tourViews(player, visit) {
  const view = async (name, open, isReady = 'dialog[open]') => {
    await open();
    await player.page.waitForSelector(isReady);
    await visit(name);
    await player.closeView();
  };
  const fromMore = (way) => async () => {
    await player.open('more');
    await player.act(way);
  };

  await player.act('daily');
  await player.until(
    () =>
      document.querySelector('[data-answer]') &&
      /·.*·/.test(document.querySelector('section .card').textContent),
  );
  await visit('result');
  for (const action of ['help', 'stats', 'more', 'share-options'])
    await view(action, () => player.act(action));
  for (const section of ['game', 'look', 'reminders', 'sync']) {
    await view(`settings, ${section}`, async () => {
      await player.openSettings(section);
      await player.page.$$eval('[data-action=explain], [data-question] summary', (all) =>
        all.forEach((button) => button.click()),
      );
    });
  }
  await view(
    'start again',
    async () => {
      await player.open('settings');
      await player.act('start-again');
    },
    '[data-ending] .note',
  );
  // The popup hands the form to a tab.
  if (!(await player.has('[data-page=popup]'))) await tourStorageForm(player, visit, ['koofr']);
  const withText = async (text) => {
    await openImport(player);
    await paste(player, text);
  };
  const withChat = (more) => async () => {
    await withText(longChat(300) + chatOf(...more));
    await (await player.page.waitForSelector('[name=sender]')).select('Player 1');
  };
  await view('import', withChat([]), '[data-outlook]');
  const otherGames = [
    ['Player 1', shareOf(300, 4, 'Le Mot (@WordleFR) #')],
    ['Player 2', 'Wordish Nederlands ×4 #354 7/9'],
    ...[1, 2, 3, 4].map((score) => ['Home', shareOf(300, score)]),
  ];
  await view('import, several games', withChat(otherGames), '[data-outlook]');
  await view(
    'import, several people',
    () => withText(`${shareOf(300, 2)}\n${shareOf(300, 5)}`),
    '[data-found]',
  );
  await view('review', () => player.act('review'), '[data-review=done]');
  await view('elsewhere', fromMore('elsewhere'), '[name=guesses]');
  await view('archive', fromMore('archive'), 'dialog [data-day]');
  await view('challenge', fromMore('challenge'), 'dialog input[name=code]');

  await player.store({
    [`other-boards:daily:en:${TODAY}`]: { version: 1, games: [finishedDaily(TODAY, 5)] },
    'other-board-notice': { ...finishedDaily(TODAY, 4), version: 1 },
  });
  await player.page.waitForSelector('.banner [data-action=other-board]');
  await visit('played twice');
  await view('other board', () => player.act('other-board'), '[data-other-board]');

  // An earlier tour has removed its game of this date, and sync would delete one with the same start.
  const startedAt = `2027-12-20T11:${10 + (toursBegun++ % 50)}:00+00:00`;
  await player.store(storedDailies([finishedDaily('2027-12-20', 0, { startedAt })]));
  await player.page.waitForSelector('[data-advice=ahead]');
  await view('ahead', () => player.click('[data-advice=ahead] button'));
  // Merely taken out of storage, the game could come back by sync.
  await player.click('[data-advice=ahead] button');
  await player.act('remove-ahead');
  await player.until(() => !document.querySelector('dialog, [data-advice=ahead]'));

  await player.act('practice');
  await player.until(() => !document.querySelector('[data-answer]'));
  if ((await player.rows()).length === 0) {
    // Neither word is ever an answer.
    await player.guess('tares', 'loins');
    await player.type('ch');
  }
  await visit('board');
  await view('give-up', () => player.act('new-game'));
}

/** Goes through several boards, under way and over, and the evasive mode. */
export async function tourVariants(player, visit) {
  const visitStatistics = async (name) => {
    await player.open('stats');
    await visit(`${name}, statistics`);
    await player.closeView();
  };
  for (const [kind, rows] of Object.entries({ 'boards-2': 7, 'boards-4': 9, 'boards-8': 13 })) {
    await player.store(storedBoards(boardsDaily(kind, TODAY, ['tares', 1, 'loins'])));
    await openVariant(player, kind);
    await player.type('ch');
    await visit(kind);
    await player.store(storedBoards(boardsDaily(kind, TODAY, [1, ...MISSES.slice(0, rows - 1)])));
    await player.page.waitForSelector('[data-answer]');
    await visit(`${kind}, over`);
  }
  await player.act('meanings');
  await visit('boards, meanings');
  await visitStatistics('boards');
  // The new tab has Today beside the board.
  if (await player.has('[data-action=today]')) {
    await player.open('today');
    await visit('today');
    await player.closeView();
  }
  await player.act('own-practice');
  await player.until(() => !document.querySelector('[data-answer]'));
  await player.type('1');
  await visit('boards, practice');
  await openVariant(player, 'evasive');
  await player.page.waitForSelector('[data-words-left]');
  await visit('evasive');
  await guessOnBoards(player, 'tares');
  await visitStatistics('evasive');

  const streak = ['2026-12-15', '2026-12-16'].map((day) => boardsDaily('boards-4', day, [0, 1, 2, 3]));
  await player.store(storedBoards(boardsDaily('boards-4', TODAY, ['tares']), ...streak));
  await player.act('daily');
  await player.page.waitForSelector('[data-catch-up]');
  await visit('missed days');
}
