import { attempt } from 'es-toolkit';
import { isFields, type Fields } from '../sync/merge/json';

interface Span {
  start: number;
  end: number;
  inner: Span[];
}

// No known format nests this deep. The limit bounds how often one stretch of text is parsed.
const DEEPEST = 12;
// A chat may have any number of braces, so only those that open with a key are parsed.
const OPENS_WITH_KEY = /^\{\s*["\w$]/;
// Browsers and apps each percent-encode different punctuation in a URL, and a redirect encodes it again.
const ENCODED = /%(?:25){0,3}([0-7][\da-f])/gi;

/** Undoes the escaping of JSON inside a string or a URL, however many times it was applied. */
function unwrapped(text: string): string {
  return text
    .replace(ENCODED, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\+(["nrt]?)/g, (_, escaped: string) => (escaped === '"' ? '"' : ' '))
    .replace(/[“”„']/g, '"')
    .replace(/"([{[])(?=\s*["{])/g, '$1')
    .replace(/([}\]])"(?=\s*[,}])/g, '$1');
}

/** Finds the outermost pairs of braces. If one is never closed, the pairs inside it are returned instead. */
function spansIn(text: string): Span[] {
  const whole: Span = { start: 0, end: text.length, inner: [] };
  const open = [whole];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') {
      if (open.length > DEEPEST) for (const span of open.splice(1, 1)[0]?.inner ?? []) whole.inner.push(span);
      open.push({ start: index, end: index, inner: [] });
    } else if (open.length > 1) {
      const span = { ...(open.pop() as Span), end: index + 1 };
      open.at(-1)?.inner.push(span);
    }
  }
  return open.flatMap(({ inner }) => inner);
}

function parsed(source: string): unknown {
  if (!OPENS_WITH_KEY.test(source) || !source.includes(':')) return undefined;
  // A console prints keys without quotes, and some leave a comma after the last value.
  const quoted = source.replace(/(?<=[{,]\s{0,40})([\w$]{1,40})(?=: )/g, '"$1"');
  return attempt((): unknown => JSON.parse(quoted.replace(/,(?=\s{0,40}[}\]])/g, '')))[1];
}

function* within(value: unknown, depth: number): Generator<Fields> {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return;
  if (isFields(value)) yield value;
  for (const part of Object.values(value)) yield* within(part, depth + 1);
}

/** Finds every JSON object in a text, whether it is bare, quoted, escaped, in a URL or among other things. */
export function* jsonObjectsIn(text: string): Generator<Fields> {
  const source = unwrapped(text);
  function* search(spans: Span[], depth: number): Generator<Fields> {
    for (const { start, end, inner } of spans) {
      const value = parsed(source.slice(start, end));
      if (value) yield* within(value, 0);
      else if (depth < DEEPEST) yield* search(inner, depth + 1);
    }
  }
  yield* search(spansIn(source), 0);
}
