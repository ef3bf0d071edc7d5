import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChat } from '@/lib/import/chat';
import { LAYOUTS } from './layouts';
import { NUMBER, shareOf, TODAY } from './samples';

const pick = fc.constantFrom;
const numRuns = Number(process.env.RUNS ?? 1000);
// Each person always gets the same score, so a record's bars show whose results went into it.
const SCORES = { Ann: 1, 'Bob Ray': 2, cy_99: 3, Zoë: 4, 'big al': 5 };

const TIMES = [
  (at) => `9:${10 + at} AM`,
  (at) => `21:${10 + at}:05`,
  (at) => `${at + 1}.12.2026 08.05`,
  (at) => `2026-12-${10 + at}T08:05:00Z`,
  (at) => `12/${at + 1}/26, 8:05 PM`,
  (at) => `Dec ${at + 1}, 2026  8:05:42 AM`,
  (at) => `${at + 1} de diciembre`,
  (at) => `${at + 2} hours ago`,
  (at) => `il y a ${at + 2} jours`,
  (at) => `${at + 1}h`,
  (at) => ['Monday', 'Tuesday', 'Yesterday'][at % 3],
];
const wrapping = (...patterns) =>
  pick('_', '_', ...patterns).map((pattern) => (text) => pattern.replace('_', text));

/** Writes a header from a name and a time, or from a name alone, in an order and with punctuation of its own. */
const header = fc
  .record({
    time: fc.option(pick(...TIMES), { freq: 6 }),
    aroundTime: wrapping('[_]', '(_)', 'at _', 'Sent: _'),
    aroundName: wrapping('<_>', '**_**', '@_', 'From: _', '_ wrote', '_:'),
    between: pick(' ', '\n', '\n\n', ', ', ' · ', ' | ', ' - ', '\t'),
    isTimeFirst: fc.boolean(),
  })
  .map(({ time, aroundTime, aroundName, between, isTimeFirst }) => (name, at) => {
    const parts = [aroundName(name), ...(time ? [aroundTime(time(at))] : [])];
    return (isTimeFirst ? parts.reverse() : parts).join(between);
  });

const message = fc.record({
  name: pick(...Object.keys(SCORES)),
  before: pick('', '', '', 'Phew\n', 'Close one! ', 'hard one today\n'),
  after: pick('', '', '\nNice', '\nsee you at 10:30'),
  hasResult: pick(true, true, true, false),
});
const messages = fc
  .array(message, { minLength: 2, maxLength: 9 })
  .filter((all) => new Set(all.filter(({ hasResult }) => hasResult).map(({ name }) => name)).size > 1);

// No two results are of one puzzle, so differing scores cannot give the senders away.
const bodyOf = ({ name, before, after, hasResult }, at) =>
  hasResult ? before + shareOf(NUMBER - 20 + at, SCORES[name]) + after : 'Hello';

function expectTrueSenders(text) {
  for (const { sender, offers } of readChat(text, TODAY).people ?? []) {
    // An app's decoration may stay on a name, as in <Ann>.
    const names = Object.keys(SCORES).filter((name) => sender.includes(name));
    expect(names, `${sender} in\n${text}`).toHaveLength(1);
    expect(offers[0].draft[`bar${SCORES[names[0]]}`], `${sender} in\n${text}`).toBe(offers[0].draft.played);
  }
}

test('in a layout that is made up, every result goes to its true sender or to nobody', () => {
  const shape = pick(
    (head, body) => `${head}\n${body}`,
    (head, body) => `${head}\n${body}\n`,
    (head, body) => `${head}: ${body}`,
    (head, body) => `${head} > ${body}`,
    // A colon would announce the next message.
    (head, body) => `${body}\n${head.replace(/(?<!\d):/g, '')}`,
  );
  return fc.assert(
    fc.property(header, shape, messages, (write, join, all) =>
      expectTrueSenders(all.map((one, at) => join(write(one.name, at), bodyOf(one, at))).join('\n')),
    ),
    { numRuns },
  );
});

test('in a known layout, a message with a time in a header of another kind is never the last sender’s', () => {
  const copied = Object.entries(LAYOUTS).filter(([app]) => !/WhatsApp|export/.test(app));
  const strange = fc.tuple(pick(...TIMES), pick(' · ', ' | ', ', ', '\n'));
  return fc.assert(
    fc.property(pick(...copied), strange, messages, ([, layout], [time, between], [stranger, ...others]) => {
      const known = layout(others.map((one, at) => [one.name, bodyOf({ ...one, after: '' }, at)]));
      const last = bodyOf({ ...stranger, hasResult: true }, others.length);
      expectTrueSenders(`${known}\n${stranger.name}${between}${time(0)}\n${last}`);
    }),
    { numRuns },
  );
});
