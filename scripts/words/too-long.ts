/** Ends a build's complaint about a word, if this part of its label is over the limit. */
export function tooLong(part: 'meaning' | 'gloss', text: string, limit: number): string | undefined {
  return text.length > limit
    ? `has a ${part} of ${text.length} characters, over the limit of ${limit}`
    : undefined;
}
