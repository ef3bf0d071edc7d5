/** The weekdays in the order of the player's calendar. 0 is Sunday. */
export function weekdaysInOrder(): number[] {
  const { firstDay } = new Intl.Locale(navigator.language).getWeekInfo();
  return Array.from({ length: 7 }, (_, index) => (firstDay + index) % 7);
}
