import type { Language } from '../game/language';

// Apart from the catalogue, so that whatever formats a date need not load one.

interface Locale {
  language: Language;
  /** For dates and numbers. Undefined leaves them to the browser. */
  tag?: string;
}

let current: Locale | undefined;
let onRead = (): unknown => undefined;

export function setLocale(locale: Locale): void {
  current = locale;
}

/** Tells of each use of the locale, so that a page can draw again what a change of language outdates. */
export function watchReads(listener: () => unknown): void {
  onRead = listener;
}

export function textLanguage(): Language {
  onRead();
  return current?.language ?? 'en';
}

export function formatLocale(): string {
  onRead();
  return current?.tag ?? navigator.language;
}
