import { browserLocale } from './locale';

/** The weekdays in the order of the player's calendar. 0 is Sunday. */
export function weekdaysInOrder(): number[] {
  // The web edition also meets versions of Firefox from before `getWeekInfo`.
  const firstDay = new Intl.Locale(browserLocale()).getWeekInfo?.().firstDay ?? 1;
  return Array.from({ length: 7 }, (_, index) => (firstDay + index) % 7);
}
