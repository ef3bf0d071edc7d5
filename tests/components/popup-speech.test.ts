import { expect, test } from 'vitest';
import { speakByAlerts } from '@/lib/browser/popup-speech';

test('in Firefox’s popup each change of a live region becomes one alert, without what is hidden', async () => {
  document.body.innerHTML = '<p role="status"></p><dialog open><p role="status"></p></dialog>';
  speakByAlerts();
  const region = document.querySelector('dialog p');
  region.innerHTML = '<b>Saved</b><i aria-hidden="true">an old message</i>';
  const alerts = () => [...document.querySelectorAll('dialog [role=alert]')].map((one) => one.textContent);
  await expect.poll(alerts).toEqual(['Saved']);
  expect(region.getAttribute('aria-live')).toBe('off');
});
