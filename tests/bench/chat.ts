// Times the reading of a chat in real browsers, at 200,000 lines and at ten times that.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { runCommand } from '../../scripts/command';
import { scriptCalling } from '../e2e/support/clock';
import { npmRun } from '../e2e/support/project';
import { openImport } from '../e2e/support/records';
import { Session } from '../e2e/support/session';
import { longChat } from '../unit/import/samples';
import { median, ms, using } from './pages/support';

const SIZES = [200_000, 2_000_000];
const ROUNDS = Number(process.env.ROUNDS ?? 3);

/** From the event that brings the chat to the frame after the friends' table, and the longest wait for a frame. */
function startWatching() {
  window.timing = new Promise((resolve) => {
    const begin = () => {
      const start = performance.now();
      let [last, longest, isShown] = [start, 0, false];
      requestAnimationFrame(function onFrame() {
        const now = performance.now();
        [last, longest] = [now, Math.max(longest, now - last)];
        if (isShown) return resolve({ time: now - start, longest });
        isShown = document.querySelector('[data-friends]') !== null;
        requestAnimationFrame(onFrame);
      });
    };
    for (const type of ['change', 'paste']) addEventListener(type, begin, { capture: true });
  });
}

const ROUTES = {
  file: async ({ page }, { path }) => (await page.$('input[type=file]')).uploadFile(path),
  async pasted({ page }) {
    await page.keyboard.down('Control');
    await page.keyboard.press('v');
    await page.keyboard.up('Control');
  },
};

async function timeChat(session, route, chat) {
  const player = await session.openPage('newtab.html');
  // A button of the kept frame would be replaced between being found and being clicked.
  await setTimeout(1000);
  await openImport(player);
  await player.click('[name=record]');
  if (route === 'pasted')
    await player.page.evaluate((text) => navigator.clipboard.writeText(text), chat.text);
  await setTimeout(1000);
  await player.page.evaluate(scriptCalling(startWatching));
  await ROUTES[route](player, chat);
  const timing = await player.page.evaluate(() => window.timing);
  await player.page.close();
  return timing;
}

async function benchIn(session) {
  const chats = SIZES.map((lines) => ({ text: longChat(lines), path: join(session.folder, `${lines}.txt`) }));
  for (const { path, text } of chats) writeFileSync(path, text);
  const cases = [
    ['file', chats[0]],
    ['file', chats[1]],
    ['pasted', chats[0]],
  ];
  const samples = cases.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, [route, chat]] of cases.entries())
      samples[index].push(await timeChat(session, route, chat));

  console.log(`${session.options.make}, median of ${ROUNDS}`);
  const middle = (index, name) => median(samples[index].map((sample) => sample[name]));
  cases.forEach(([route, { text }], index) =>
    console.log(
      `  ${route}, ${text.split('\n').length} lines, ${(Buffer.byteLength(text) / 1e6).toFixed(1)} MB: ${ms(middle(index, 'time'))},` +
        ` ratio ${(middle(index, 'time') / middle(0, 'time')).toFixed(1)}, longest frame ${ms(middle(index, 'longest'))}`,
    ),
  );
}

runCommand(async () => {
  if (!process.env.WORDISH_SKIP_BUILD) await npmRun('build');
  for (const make of ['chromium', 'firefox'])
    await using([new Session({ make, ordinary: true }).start()], benchIn);
});
