import { useEventListener } from '@vueuse/core';
import { afterPaint } from '@/lib/browser/waiting';
import { fingerprintOf, pageInputs } from '@/lib/frame/inputs';
import { saveFrame, type TimeFormat } from '@/lib/frame/save';
import { timeToMidnight } from '@/lib/game/calendar';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useSettings } from '@/stores/settings/settings';

/** Every text on the new tab that changes within a day must be listed here, or the cached frame shows an old one. */
const TIME_FORMATS: TimeFormat[] = [
  (time) => dateText.time(time, useSettings().values.clockFormat),
  (time) => {
    const [hours, minutes] = timeToMidnight(time);
    return text.result.nextWord({ hours, minutes });
  },
];

/** Caches a new tab that has just been mounted, unless it matches the frame that it replaced or has changed since. */
export async function updateCachedFrame(root: Element, frameMarkup: string): Promise<void> {
  const fingerprint = fingerprintOf(pageInputs);
  let hasInput = Boolean(window.earlyInput?.events.length);
  const stopListening = useEventListener(['keydown', 'click', 'paste'], () => (hasInput = true), {
    capture: true,
  });
  // The layouts for several boards measure themselves after the first paint.
  await afterPaint();
  await new Promise((idle) => requestIdleCallback(idle));
  stopListening();

  const hasChanged = hasInput || pageInputs.isStale || fingerprint !== fingerprintOf(pageInputs);
  if (hasChanged || root.innerHTML === frameMarkup) return;
  // Markup does not record a scroll position.
  if ([root, ...root.querySelectorAll('*')].some(({ scrollTop }) => scrollTop > 0)) return;
  await saveFrame(root, useClock().now, TIME_FORMATS);
}
