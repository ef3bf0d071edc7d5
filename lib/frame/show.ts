import { escape } from 'es-toolkit';
import { afterLoading, afterParsing, waitBriefly } from '../browser/waiting';
import { readCache } from '../browser/local-cache';
import { FRAME_KEY, PLACEHOLDERS, stringsInQueryResults, type Frame } from './frame';
import { fingerprintOf, readInputs } from './inputs';

/** Even an icon that is written into the markup can load a moment after it, and would pop in. */
async function hideUntilImagesLoad(root: HTMLElement): Promise<void> {
  // Chrome loads a data URL in a microtask.
  await Promise.resolve();
  const loading = [...root.querySelectorAll('img')].filter((image) => !image.complete);
  if (loading.length === 0) return;
  root.style.opacity = '0';
  await waitBriefly(Promise.all(loading.map(afterLoading)));
  root.removeAttribute('style');
}

/** Shows the cached frame if it is exactly what the app would render. It rejects if storage cannot be read. */
export async function showCachedFrame(): Promise<boolean> {
  const frame = readCache<Frame>(FRAME_KEY);
  if (!frame) return false;
  const [inputs] = await Promise.all([readInputs(frame.keys, frame.queries), afterParsing()]);
  const minute = Math.floor(Date.now() / 60_000) - frame.firstMinute;
  const root = document.getElementById('app');
  if (!root || minute < 0 || frame.fingerprint !== fingerprintOf(inputs)) return false;

  const values = [...stringsInQueryResults(inputs.queried), ...frame.timeTexts.map((texts) => texts[minute])];
  const markup = frame.markup.replace(PLACEHOLDERS, (_, index) => escape(values[index] ?? ''));
  if (frame.styles) document.head.appendChild(document.createElement('style')).textContent = frame.styles;
  document.documentElement.lang = frame.language;
  root.append(...new DOMParser().parseFromString(markup, 'text/html').body.childNodes);
  await hideUntilImagesLoad(root);
  return true;
}
