import type { Language } from '../game/language';

// This is separate from catalogue.ts, so that code which only formats dates does not import the strings' loader.

interface Locale {
  language: Language;
  /** The language tag that dates and numbers are formatted with. If it is undefined, the browser's is used. */
  tag?: string;
}

let current: Locale | undefined;
let onRead = (): unknown => undefined;

export function setLocale(locale: Locale): void {
  current = locale;
}

/** Calls the listener whenever the locale is read. A page uses this to make the locale reactive, as `lib/` has no Vue. */
export function trackLanguageReads(listener: () => unknown): void {
  onRead = listener;
}

export function textLanguage(): Language {
  onRead();
  return current?.language ?? 'en';
}

/** WebKit on Linux can report the system's own name for a locale, such as `C`, which `Intl` refuses. */
export const browserLocale = (): string => /^[a-z]{2,3}(-\w+)*/.exec(navigator.language)?.[0] ?? 'en';

export function formatLocale(): string {
  onRead();
  return current?.tag ?? browserLocale();
}
