/** The first character of a name as a reader sees it. A flag, a joined emoji or an accented letter counts as one. */
export function initialOf(name: string): string {
  // The first `Intl.Segmenter` of a page takes tens of milliseconds to create, and a name in Latin letters needs none.
  if (/^[ -ſ]([ -ſ]|$)/.test(name)) return name.charAt(0);
  return new Intl.Segmenter().segment(name).containing(0)?.segment ?? '';
}
