import { holdsResult, labelsIn } from './labels';
import { LAYOUTS, type Header, type Layout } from './layouts';
import { isOneWord, looksLikeDay, looksLikeName, mayBeName } from './people';
import { stamped } from './stamps';

// A header that only an app would write outweighs a few lines that merely look like one.
const SURE_WEIGHT = 3;

function matchesOf(text: string, { header, isSure }: Layout): Header[] {
  return Array.from(text.matchAll(header), (match) => ({
    sender: (match.groups?.author ?? match.groups?.name ?? '').trim(),
    from: match.index,
    to: match.index + match[0].length,
    isSure: isSure(match),
  })).filter(({ sender }) => mayBeName(sender));
}

/** A match that could be somebody's own words counts only if its name is borne out, there or elsewhere in the chat. */
function headersOf(text: string, layout: Layout): Header[] {
  const all = matchesOf(text, layout);
  const withResults = new Set(
    all.filter(({ to }, index) => holdsResult(text.slice(to, all[index + 1]?.from))),
  );
  const resultsUnder = Map.groupBy(withResults, ({ sender }) => sender);
  const isLikely = ({ sender, isSure }: Header): boolean =>
    isSure || looksLikeName(sender) || (resultsUnder.get(sender)?.length ?? 0) > (isOneWord(sender) ? 0 : 1);
  const sure = all.filter(({ isSure }) => isSure);
  const likely = all.filter(isLikely);
  // Where the app's own marks are the rule, a name that never has one is not a sender.
  const isMarked = sure.length > 0 && sure.length * SURE_WEIGHT >= likely.length;
  const names = new Set((isMarked ? sure : likely).map(({ sender }) => sender));
  return all.flatMap((header) => {
    if (names.has(header.sender)) return [header];
    // It may be a name or a remark, so the results under it are nobody's.
    return !isMarked && withResults.has(header) ? [{ ...header, sender: '' }] : [];
  });
}

const weightOf = (headers: Header[]): number =>
  headers.reduce((weight, { sender, isSure }) => weight + (isSure ? SURE_WEIGHT : Number(sender !== '')), 0);

const namesPeople = (headers: Header[]): boolean =>
  headers.some(({ sender, isSure }) => isSure || (sender !== '' && !looksLikeDay(sender)));

/** The headers of the one layout that fits the text best. There are none if stamps fit it better, or nothing does. */
export function headersIn(text: string): Header[] {
  const isStamped = (line: string): boolean => stamped(line.trim()) !== undefined;
  if (isStamped(/\S.*/.exec(text)?.[0] ?? '')) return [];
  const stamps = text.split('\n').filter(isStamped).length;
  return (
    [...Object.values(LAYOUTS).map((layout) => headersOf(text, layout)), labelsIn(text)]
      .filter((headers) => weightOf(headers) > stamps * SURE_WEIGHT)
      .sort((a, b) => weightOf(b) - weightOf(a))
      .find(namesPeople) ?? []
  );
}
