import { median, ms, openProbed, quantile, rest, startWordish, using } from './support';

const FRAME = 1000 / 60;

export const benchKeys = (rounds) =>
  using([startWordish(3650, { isSolved: false })], async (session) => {
    const page = await openProbed(session);
    await page.waitForSelector('aside [data-stat]');
    await page.evaluate(`{
      globalThis.delays = [];
      globalThis.inNextFrame = 0;
      addEventListener('keydown', (event) => requestAnimationFrame(() => {
        if (document.querySelectorAll('[data-state=typed]').length === Number(event.key === 'a')) inNextFrame++;
      }), true);
      addEventListener('keydown', (event) => afterFrame().then((time) => delays.push(time - event.timeStamp)), true);
    }`);
    for (let press = 0; press < rounds * 4; press++) {
      await page.keyboard.press(press % 2 === 0 ? 'a' : 'Backspace');
      await rest(150 + (press % 17));
    }
    const delays = await page.evaluate('delays');
    const [middle, slow] = [median(delays), quantile(delays, 0.95)];
    console.log(
      `Key press to the end of its frame, ${delays.length} presses, ${await page.evaluate('inNextFrame')} drawn in the very next frame`,
    );
    console.log(
      `  median ${ms(middle)} (${(middle / FRAME).toFixed(2)} frames), 95th percentile ${ms(slow)} (${(slow / FRAME).toFixed(2)} frames)`,
    );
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
