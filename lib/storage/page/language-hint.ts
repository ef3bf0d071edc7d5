import type { Language } from '../../game/language';
import { readCache, writeCache } from '../../browser/local-cache';

const CACHE_KEY = 'languages';

/** The last page's languages. With them, the next page can request its games and strings before it has the settings. */
interface LanguageHint {
  words?: Language;
  /** The interface's language. It is undefined when the interface follows the browser. */
  text?: Language;
}

export const readLanguageHint = (): LanguageHint => readCache(CACHE_KEY) ?? {};

export const saveLanguageHint = (hint: LanguageHint): void => writeCache(CACHE_KEY, hint);
