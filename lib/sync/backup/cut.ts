// The document is level 1 and its lists are level 2, so whatever ends within these is a whole entry.
const LIST_LEVEL = 2;

/**
 * Takes JSON that stops with a bracket still open, and returns it up to its last whole entry with the brackets closed.
 * It returns undefined for any other text. Libraries for partial JSON will not do: they take a typing error for the
 * end of the file, and sync would then write the file back without all that follows it.
 */
export function closeCutJson(json: string): string | undefined {
  let level = 0;
  let isInString = false;
  const closers = ['', ''];
  let whole = { end: 0, tail: '' };
  const canEndAt = (index: number): void => {
    if (level <= LIST_LEVEL) whole = { end: index, tail: closers.slice(0, level).reverse().join('') };
  };

  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '\\') index += 1;
    else if (character === '"') isInString = !isInString;
    // No string spans lines, so this is a lost quotation mark and not a lost end.
    else if (isInString && character === '\n') return undefined;
    else if (isInString) continue;
    else if (character === ',') canEndAt(index);
    else if (character === '{' || character === '[') {
      if (level < LIST_LEVEL) closers[level] = character === '{' ? '}' : ']';
      level += 1;
      canEndAt(index + 1);
    } else if (character === '}' || character === ']') {
      if (--level <= 0) return undefined;
      canEndAt(index + 1);
    }
  }
  return level > 0 ? json.slice(0, whole.end) + whole.tail : undefined;
}
