import { afterEach, expect, test, vi } from 'vitest';

async function speaking(language) {
  vi.spyOn(navigator, 'language', 'get').mockReturnValue(language);
  vi.resetModules();
  return { ...(await import('@/lib/text/dates')), ...(await import('@/lib/text/week')) };
}

afterEach(() => {
  vi.restoreAllMocks();
});

test.each([
  ['fa-IR', 'دسامبر ۲۰۲۶'],
  ['th-TH', 'ธันวาคม 2026'],
  ['en-u-ca-hebrew', 'December 2026'],
])('in %s the grid’s own month is named', async (language, name) => {
  expect((await speaking(language)).dateText.monthAndYear('2026-12-01')).toBe(name);
});

test('the clock keeps 12 or 24 hours, also just after midnight', async () => {
  const { dateText } = await speaking('en-GB');
  const times = ['system', 'h12', 'h23'].map((clock) => dateText.time(new Date(2026, 11, 20, 0, 5), clock));
  expect(times).toEqual(['0:05', expect.stringMatching(/^12:05\sam$/), '0:05']);
  expect((await speaking('en-US')).dateText.time(new Date(2026, 11, 20, 15, 5), 'h23')).toBe('15:05');
});

test.each([
  ['en-US', 0],
  ['pt', 0],
  ['ja', 0],
  ['fa', 6],
  ['ar-EG', 6],
  ['dv', 5],
  ['de', 1],
  ['en-GB', 1],
])('in %s the week starts on day %i', async (language, first) => {
  expect((await speaking(language)).weekdaysInOrder()[0]).toBe(first);
});
