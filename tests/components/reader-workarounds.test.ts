import { expect, onTestFinished, test, vi } from 'vitest';
import { moveFocusAfterPause } from '@/lib/browser/focus';
import { repeatLiveRegionsAsAlerts } from '@/lib/browser/popup-speech';

test('in Firefox’s popup each change of a live region becomes one alert, without what is hidden', async () => {
  document.body.innerHTML = '<p role="status"></p><dialog open><p role="status"></p></dialog>';
  repeatLiveRegionsAsAlerts();
  const region = document.querySelector('dialog p');
  region.innerHTML = '<b>Saved</b><i aria-hidden="true">an old message</i>';
  const alerts = () => [...document.querySelectorAll('dialog [role=alert]')].map((one) => one.textContent);
  await expect.poll(alerts).toEqual(['Saved']);
  expect(region.getAttribute('aria-live')).toBe('off');
});

test('focus does not move on from the interim element once the player has left the page', async () => {
  const hasFocus = vi.spyOn(document, 'hasFocus');
  onTestFinished(() => hasFocus.mockRestore());
  const moves = [];
  for (const isInPage of [false, true]) {
    hasFocus.mockClear().mockReturnValue(isInPage);
    moveFocusAfterPause(document.activeElement, () => moves.push(isInPage));
    await vi.waitUntil(() => hasFocus.mock.calls.length > 0, 10_000);
  }
  expect(moves).toEqual([true]);
});
