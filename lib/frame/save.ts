import { writeCache } from '../browser/local-cache';
import { FRAME_KEY, markupPlaceholder, stringsInQueryResults, type Frame } from './frame';
import { fingerprintOf, pageInputs, type QueryName } from './inputs';

/** Words a text that changes every minute, such as the clock. */
export type TimeFormat = (time: Date) => string;

function minutesUntilMidnight(start: Date): Date[] {
  const minutes: Date[] = [];
  for (let time = start; time.getDate() === start.getDate(); time = new Date(time.getTime() + 60_000))
    minutes.push(time);
  return minutes;
}

/** Returns the root's markup, with placeholders for attributes and texts that are one of `strings` or contain one of `times`. */
function markupWithPlaceholders(root: Element, strings: string[], times: string[]): string {
  const replaceString = (value: string): string =>
    value && strings.includes(value) ? markupPlaceholder(strings.indexOf(value)) : value;
  const replaceTimes = (value: string): string =>
    times.reduce(
      (result, time, index) => result.replace(time, markupPlaceholder(strings.length + index)),
      value,
    );

  // In a document without a window, an image does not try to load the placeholder that stands for its address.
  const copy = document.implementation.createHTMLDocument().importNode(root, true);
  for (const element of copy.querySelectorAll('*')) {
    for (const attribute of element.attributes) attribute.value = replaceString(attribute.value);
    for (const node of element.childNodes)
      if (node instanceof Text) node.data = replaceTimes(replaceString(node.data));
  }
  return copy.innerHTML;
}

async function linkedStyles(): Promise<string> {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')];
  return (await Promise.all(links.map(async ({ href }) => (await fetch(href)).text()))).join('');
}

/** Caches what the root shows for the next new tab. `now` is the time that the page's clock shows. */
export async function saveFrame(root: Element, now: Date, timeFormats: TimeFormat[]): Promise<void> {
  const shownFormats = timeFormats.filter((format) => root.textContent.includes(format(now)));
  const times = shownFormats.map((format) => format(now));
  const minutes = minutesUntilMidnight(now);
  const frame: Frame = {
    keys: Object.keys(pageInputs.stored),
    queries: Object.keys(pageInputs.queried) as QueryName[],
    fingerprint: fingerprintOf(pageInputs),
    language: document.documentElement.lang,
    markup: markupWithPlaceholders(root, stringsInQueryResults(pageInputs.queried), times),
    firstMinute: Math.floor(now.getTime() / 60_000),
    timeTexts: shownFormats.map((format) => minutes.map(format)),
    // This comes last, so that the page cannot change between the fields above.
    styles: await linkedStyles(),
  };
  writeCache(FRAME_KEY, frame);
}
