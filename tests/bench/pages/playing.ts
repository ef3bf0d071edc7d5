import { dayOf } from '../../../lib/game/calendar';
import { Player } from '../../e2e/support/player';
import { boardsDaily, MISSES, openVariant, storedBoards } from '../../e2e/support/variants';
import { median, ms, openProbed, quantile, rest, startWordish, using } from './support';

const FRAME = 1000 / 60;

async function timeKeys(page, title, rounds, boards) {
  await page.evaluate(`{
    globalThis.delays = [];
    globalThis.inNextFrame = 0;
    globalThis.onkeydown = (event) => {
      requestAnimationFrame(() => {
        if (document.querySelectorAll('[data-state=typed]').length === ${boards} * Number(event.key === 'a')) inNextFrame++;
      });
      afterFrame().then((time) => delays.push(time - event.timeStamp));
    };
  }`);
  for (let press = 0; press < rounds * 4; press++) {
    await page.keyboard.press(press % 2 === 0 ? 'a' : 'Backspace');
    await rest(150 + (press % 17));
  }
  const delays = await page.evaluate('delays');
  console.log(
    `Key press on ${title} to the end of its frame, ${delays.length} presses, ${await page.evaluate('inNextFrame')} drawn in the very next frame`,
  );
  logDelays(delays);
}

function logDelays(delays) {
  const inFrames = (delay) => `${ms(delay)} (${(delay / FRAME).toFixed(2)} frames)`;
  console.log(`  median ${inFrames(median(delays))}, 95th percentile ${inFrames(quantile(delays, 0.95))}`);
}

/** The first guess has the most words to sort. Its reply is there when a tile begins to turn. */
async function timeReplies(player, rounds) {
  await player.page.evaluate(`{
    globalThis.delays = [];
    globalThis.onkeydown = (event) => {
      if (event.key !== 'Enter') return;
      const watcher = new MutationObserver(() => {
        if (!document.querySelector('.turn-away')) return;
        watcher.disconnect();
        afterFrame().then((time) => delays.push(time - event.timeStamp));
      });
      watcher.observe(document.body, { subtree: true, attributes: true });
    };
  }`);
  for (let round = 0; round < rounds; round++) {
    await player.type(MISSES[round % MISSES.length]);
    await rest();
    await player.press('Enter');
    await player.until((count) => globalThis.delays.length > count, round);
    await player.act('take-back');
    await player.until(() => !document.querySelector('[data-tile]:not([data-state=empty])'));
  }
  console.log(`Enter to the frame in which the evasive word’s reply begins to turn, ${rounds} first guesses`);
  logDelays(await player.page.evaluate('delays'));
}

export const benchKeys = (rounds) =>
  using([startWordish(3650, { isSolved: false })], async (session) => {
    const player = new Player(await openProbed(session));
    await player.page.waitForSelector('aside [data-stat]');
    await timeKeys(player.page, 'one board', rounds, 1);
    await player.store(storedBoards(boardsDaily('boards-8', dayOf(new Date()), MISSES.slice(0, 12))));
    await openVariant(player, 'boards-8');
    await timeKeys(player.page, 'eight full boards', rounds, 8);
    await openVariant(player, 'evasive');
    await timeReplies(player, rounds);
  });

async function openStatistics(session) {
  const page = await session.browser.newPage();
  await page.evaluateOnNewDocument('globalThis.__name = (value) => value');
  await page.goto(`${session.origin}/popup.html`);
  await page.waitForSelector('[data-action=stats]');
  await rest();
  const sample = await page.evaluate(async () => {
    const tasks = [0];
    new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    const start = performance.now();
    document.querySelector('[data-action=stats]').click();
    while (!document.querySelector('dialog [data-stat]')) await new Promise(requestAnimationFrame);
    const time = performance.now() - start;
    await new Promise((done) => setTimeout(done, 200));
    return { time, longest: Math.max(...tasks) };
  });
  await page.close();
  return sample;
}

export function benchStatistics(rounds) {
  const sizes = [3650, 36_500];
  return using(
    sizes.map((size) => startWordish(size)),
    async (...sessions) => {
      const samples = sizes.map(() => []);
      for (let round = 0; round < Math.ceil(rounds / 4); round++) {
        for (const [index, session] of sessions.entries()) samples[index].push(await openStatistics(session));
      }
      const times = samples.map((all) => median(all.map(({ time }) => time)));
      console.log('Statistics, from the click to the figures, history not yet read');
      sizes.forEach((size, index) => {
        const longest = median(samples[index].map((sample) => sample.longest));
        console.log(
          `  ${size} dailies: ${ms(times[index])}, ratio ${(times[index] / times[0]).toFixed(1)}, longest task ${longest > 0 ? ms(longest) : 'under 50 ms'}`,
        );
      });
    },
  );
}
