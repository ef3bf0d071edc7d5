import { afterParsing, waitBriefly } from '../browser/patience';
import { readBasis, stampOf, surroundings } from './basis';
import { frameKey, READINGS, stringsIn, type Frame, type Gaps, type TimeText } from './frame';

/** Firefox shrinks a popup to a few pixels while it measures it, and more than once. */
const isSized = (): boolean => innerWidth > 50;

const afterSizing = (): Promise<void> =>
  new Promise((done) => addEventListener('resize', () => isSized() && done()));

function textOf({ reading, hours, minutes }: TimeText): string {
  const [hour, minute] = READINGS[reading](new Date());
  return hours[hour]?.join(minutes[minute]) ?? '';
}

function fill(root: HTMLElement, fillings: string[]): void {
  for (const element of root.querySelectorAll<HTMLElement>('[data-gaps]')) {
    const gaps: Gaps = JSON.parse(element.dataset.gaps ?? '');
    delete element.dataset.gaps;
    for (const [name, index] of Object.entries(gaps)) {
      if (name === 'text') element.textContent = fillings[index] ?? '';
      else element.setAttribute(name, fillings[index] ?? '');
    }
  }
}

/** Shows the kept frame if it is just what the page would draw. It rejects if the frame or storage cannot be read. */
export async function showKeptFrame(): Promise<boolean> {
  const frame: Frame | null = JSON.parse(localStorage.getItem(frameKey()) ?? 'null');
  if (!frame) return false;
  const reading = Promise.all([readBasis(frame.keys, frame.sources), afterParsing()]);
  const { body } = new DOMParser().parseFromString(frame.markup, 'text/html');
  const [basis] = await reading;
  if (import.meta.env.FIREFOX && !isSized()) await waitBriefly(afterSizing());
  const root = document.getElementById('app');
  if (!root || frame.stamp !== stampOf(basis) || frame.surroundings !== surroundings()) return false;

  fill(body, [...stringsIn(basis.answers), ...frame.times.map(textOf)]);
  if (frame.styles) document.head.appendChild(document.createElement('style')).textContent = frame.styles;
  document.documentElement.lang = frame.language;
  // As Vue will mark it, so that nothing at all changes then.
  root.dataset.vApp = '';
  root.append(...body.childNodes);
  return true;
}
