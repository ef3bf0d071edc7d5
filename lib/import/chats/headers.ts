import { maxBy } from 'es-toolkit';
import { hasDay } from './dates';
import { labelsIn, type Header } from './labels';
import { LAYOUTS, type Layout } from './layouts';
import { isResultLine, looksLikeName, mayBeName } from './people';
import { splitAtTimestamp, TIME } from './timestamps';

function headerOf({ 0: whole, index, groups = {} }: RegExpExecArray, { isPlain }: Layout): Header {
  const name = (groups.author ?? groups.name ?? '').trim();
  const isName = isPlain ? looksLikeName(name) : mayBeName(name);
  // Other words in the day's place may be the real sender's name.
  const isRead = isName && (groups.day === undefined || hasDay(groups.day));
  return { sender: isRead ? name : null, from: index, to: index + whole.length };
}

/** Finds a layout's headers, or none if there are signs that the text only resembles that layout. */
function headersOf(text: string, layout: Layout): Header[] {
  const matches = [...text.matchAll(layout.header)];
  // An app that writes the time first would have the end of each message taken for the next one's sender.
  if (matches.some(({ groups }) => isResultLine(groups?.name ?? ''))) return [];
  // An unread line with a time is left in its message, where `looksLikeHeader` finds it.
  const headers = matches
    .map((match) => headerOf(match, layout))
    .filter(({ sender, from, to }) => sender || !TIME.test(text.slice(from, to)));
  const hasEmptyMessage = headers.some(({ to }, index) => !text.slice(to, headers[index + 1]?.from).trim());
  const beginsWithHeader = text.slice(0, headers[0]?.from).trim() === '';
  // An app that writes the name last would give each message to the sender of the one before.
  if (!layout.isPlain) return beginsWithHeader || text.slice(headers.at(-1)?.to).trim() ? headers : [];
  const names = new Set(headers.flatMap(({ sender }) => sender ?? []));
  return beginsWithHeader && !hasEmptyMessage && names.size > 1 ? headers : [];
}

const countNamed = (headers: Header[]): number => headers.filter(({ sender }) => sender).length;

/** Finds the headers of the layout that names the most messages. WhatsApp's have timestamps instead. */
export function headersIn(text: string): { headers: Header[]; layout?: Layout } {
  const hasTimestamp = (line: string): boolean => splitAtTimestamp(line.trim()) !== undefined;
  if (hasTimestamp(/\S.*/.exec(text)?.[0] ?? '')) return { headers: [] };
  const timestamps = text.split('\n').filter(hasTimestamp).length;
  const best = maxBy(
    LAYOUTS.map((layout) => ({ layout, headers: headersOf(text, layout) })),
    ({ headers }) => countNamed(headers),
  );
  if (best && countNamed(best.headers) > timestamps) return best;
  return { headers: timestamps > 0 ? [] : labelsIn(text) };
}
