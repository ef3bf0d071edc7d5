import type { Language } from '../../../lib/game/language';

/** English has a pipeline of its own. */
export type Code = Exclude<Language, 'en'>;
