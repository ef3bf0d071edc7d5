import { headingsIn } from '../shares/headings';
import { isOnlyDay } from './dates';
import { isResultLine, looksLikeName } from './people';

/** The stretch of text that begins a message. Its sender is null if it looks like a header but cannot be read. */
export interface Header {
  sender: string | null;
  from: number;
  to: number;
}

/** Some words that are no part of a result. They fill their line, or else a heading follows them on it. */
type Words = { text: string; from: number; fillsLine: boolean };

const ARCHIVE = /\barchive\b.{1,24}\d{4} *$/i;
const NAME_AND_COLON = /^([^:]{1,40}):(?: |$)/;

/** Lists the words before each result, and lastly those after the final one. */
function gapsIn(whole: string): Words[][] {
  const gaps: Words[][] = [[]];
  let isUnderHeading = false;
  for (const { 0: line, index: from } of whole.matchAll(/\S.*/g)) {
    const [heading] = headingsIn(line, '');
    const text = (heading?.before ?? line).replace(ARCHIVE, '').trim();
    const hasWords = /[\p{L}\p{N}]/u.test(text) && !isResultLine(text);
    if (hasWords) gaps.at(-1)?.push({ text, from, fillsLine: !heading });
    // Wordish can share a whole day as one heading under another, and one name then covers them all.
    if (heading && (hasWords || !isUnderHeading)) gaps.push([]);
    isUnderHeading = heading !== undefined;
  }
  return gaps;
}

/** Reads `Ann:` just before a result, or a line that is all that stands between it and the last result. */
function labelOf(gap: Words[]): Header {
  const { text = '', from = 0, fillsLine } = gap.at(-1) ?? {};
  const [prefix, name = null] = NAME_AND_COLON.exec(text) ?? [];
  if (prefix && (!fillsLine || prefix === text)) return { sender: name, from, to: from + prefix.length };
  return { sender: fillsLine && gap.length === 1 ? text : null, from, to: from + text.length };
}

/** Finds bare names in text that fits no layout. Any could be a remark, so they count only if every result has one. */
export function labelsIn(text: string): Header[] {
  const gaps = gapsIn(text);
  const labels = gaps.slice(0, -1).map(labelOf);
  const names = labels.map(({ sender }) => sender ?? '');
  if (new Set(names).size > 1 && names.every(looksLikeName)) return labels;
  // A player's own notes may have a day, and nothing else, above each result.
  if (names.every((name, index) => isOnlyDay(name) && gaps[index]?.length === 1))
    return labels.map((label) => ({ ...label, sender: '' }));
  // If every result comes with words, and they differ, those words may well be headers.
  const worded = gaps.map((gap) => gap.map(({ text }) => text).join()).filter(Boolean);
  const isChat = labels.length > 1 && worded.length >= labels.length && new Set(worded).size > 1;
  return isChat ? [{ sender: null, from: 0, to: 0 }] : [];
}
