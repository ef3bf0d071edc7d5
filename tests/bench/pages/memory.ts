import { readFileSync } from 'node:fs';
import { storedSettings } from '../../e2e/support/history';
import { winPracticeGames } from '../../e2e/support/practice';
import { openProbed, rest, startFloor, startWordish, using } from './support';

const TABS = 20;
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(2)} MB`;

async function collected(page) {
  const devtools = await page.createCDPSession();
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const counters = await devtools.send('Memory.getDOMCounters');
  await devtools.detach();
  return counters;
}

/** The bytes of compiled code on the heap, and of everything else that scripts hold. */
async function heapOf(page) {
  const devtools = await page.createCDPSession();
  let text = '';
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  await devtools.detach();
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const heap = { code: 0, data: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at + fields.indexOf('type')]];
    // Native nodes are the browser's own, and the DOM among them is counted apart.
    if (type !== 'native') heap[type === 'code' ? 'code' : 'data'] += nodes[at + fields.indexOf('self_size')];
  }
  return heap;
}

/** The proportional set size of all the browser's processes, which only Linux reports. */
async function footprintOf({ browser }) {
  const { processInfo } = await (await browser.target().createCDPSession()).send('SystemInfo.getProcessInfo');
  const sizeOf = ({ id }) =>
    Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]) * 1024;
  return processInfo.reduce((sum, process) => sum + sizeOf(process), 0);
}

/** Opens more tabs, and weighs the browser. */
async function weightWith(tabs, session) {
  let page;
  for (let tab = 0; tab < tabs; tab++) {
    page = await openProbed(session);
    await rest(500);
  }
  await rest(2000);
  await collected(page);
  return { page, footprint: await footprintOf(session) };
}

async function costOfTabs(session) {
  // The first tabs also start processes, and leave time to clear away what storing the history left behind.
  const before = await weightWith(TABS, session);
  const after = await weightWith(TABS, session);
  return {
    footprint: (after.footprint - before.footprint) / TABS,
    data: (await heapOf(after.page)).data / (2 * TABS),
  };
}

export async function benchTabs() {
  console.log(`Memory for each of ${TABS} open tabs`);
  if (process.platform !== 'linux')
    return console.log('  not measured: it is read from /proc, which is Linux’s');
  let floor;
  const starts = {
    floor: startFloor,
    'one day': () => startWordish(1),
    'ten years': () => startWordish(3650),
  };
  for (const [name, start] of Object.entries(starts)) {
    const cost = await using([start()], costOfTabs);
    floor ??= cost;
    const figure = (kind) => `${megabytes(cost[kind])}, ratio ${(cost[kind] / floor[kind]).toFixed(2)}`;
    console.log(
      `  ${name.padEnd(11)}all processes ${figure('footprint')}  data on the heap ${figure('data')}`,
    );
  }
}

export const benchGames = () =>
  using([startWordish(1)], async (session) => {
    const player = await session.openNewTab({ showBoard: true });
    await player.store(storedSettings({ motion: 'reduced' }));
    const play = async (games) => {
      await winPracticeGames(player, games);
      return { ...(await collected(player.page)), ...(await heapOf(player.page)) };
    };
    // The first 300 fill the list of recent games.
    const [before, after] = [await play(300), await play(200)];
    console.log('Over 200 practice games, after 300 to warm up');
    for (const part of ['data', 'code']) {
      const ratio = (after[part] / before[part]).toFixed(3);
      console.log(
        `  ${part} on the heap ${megabytes(before[part])} → ${megabytes(after[part])}, ratio ${ratio}`,
      );
    }
    console.log(
      `  DOM nodes ${before.nodes} → ${after.nodes}, listeners ${before.jsEventListeners} → ${after.jsEventListeners}`,
    );
  });
