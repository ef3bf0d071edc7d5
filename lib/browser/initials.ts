/** Gives the first two letters of a name, as in "Gi" for GitHub. A name that begins with an emoji gives that alone. */
export function initialsOf(name: string): string {
  // The first `Intl.Segmenter` of a page takes tens of milliseconds to create, and Latin, Greek and Cyrillic need none.
  if (name.charAt(0) > '\u052f') return new Intl.Segmenter().segment(name).containing(0)?.segment ?? '';
  const letters = /(?:[\p{L}\p{N}]\p{M}*){1,2}/u.exec(name)?.[0] ?? name.charAt(0);
  return letters.charAt(0).toUpperCase() + letters.slice(1);
}
