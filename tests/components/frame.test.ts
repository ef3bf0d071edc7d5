import { afterEach, expect, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { saveFrame } from '@/lib/frame/save';
import { showCachedFrame } from '@/lib/frame/show';
import { timeToMidnight } from '@/lib/game/calendar';
import { LANGUAGE_CODES } from '@/lib/game/language';
import { loadText, text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';

afterEach(() => void (vi.useRealTimers(), vi.unstubAllEnvs()));

const CASES = [
  ...LANGUAGE_CODES.map((code) => [code, 'system']),
  ['en', 'h23'],
  ['de', 'h12'],
  // The interface is English, and the clock has Arabic digits.
  ['ar-EG', 'system'],
];

test.each(CASES)(
  'in %s a cached frame tells every time of a 25-hour day as the page would (%s)',
  async (tag, clockFormat) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    vi.spyOn(navigator, 'language', 'get').mockReturnValue(tag);
    vi.spyOn(fakeBrowser.runtime, 'getManifest').mockReturnValue({ version: '1' });
    await loadText([tag]);
    const clock = (now) => dateText.time(now, clockFormat);
    const countdown = (now) => {
      const [hours, minutes] = timeToMidnight(now);
      return text.result.nextWord({ hours, minutes });
    };
    const markupAt = (now) => `<p>${clock(now)}</p><p>10 in a row · ${countdown(now)}</p>`;
    const midnight = new Date(2026, 9, 25).getTime();
    let shownAgain = 0;
    for (let minute = 0; minute < 25 * 60; minute += 23) {
      const now = new Date(midnight + minute * 60_000);
      vi.useFakeTimers({ now, toFake: ['Date'] });
      document.body.innerHTML = '<div id="app"></div>';
      if (minute > 0 && (await showCachedFrame())) {
        expect(document.querySelector('#app').innerHTML).toBe(
          Object.assign(document.createElement('div'), { innerHTML: markupAt(now) }).innerHTML,
        );
        shownAgain += 1;
      } else {
        const copy = Object.assign(document.createElement('div'), { innerHTML: markupAt(now) });
        await saveFrame(copy, now, [clock, countdown]);
      }
    }
    // It is saved once before the clocks go back, and once after.
    expect(shownAgain).toBe(64);
  },
);
