import type { Day } from '../game/calendar';
import type { Language } from '../game/language';
import type { text } from '../text/catalogue';
import type { ChatReading } from './chat';
import type { StatisticsReading } from './statistics';

export const MAX_BYTES = 50_000_000;

export interface ReadRequest {
  source: Blob | string;
  language: Language;
  today: Day;
}

/** The source gave nothing to import. `why` is the key of the message that says so. */
export interface Refused {
  kind: 'refused';
  why: keyof typeof text.bring.refusals;
}

/** What a text or a file turned out to be. */
export type Reading = (ChatReading | StatisticsReading | { kind: 'backup'; file: Blob } | Refused) & {
  /** How many other files were in the zip. */
  unopened?: number;
};
