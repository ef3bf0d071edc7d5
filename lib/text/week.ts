// From the Unicode CLDR, for browsers that cannot say. Every other region starts on Monday. 7 is Sunday.
const REGIONS_BY_FIRST_DAY = {
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
  7: 'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
};

interface WeekInfo {
  firstDay: number;
}

function firstDayIn(locale: Intl.Locale & { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo }): number {
  const known = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (known) return known.firstDay;
  const { region = '' } = locale.maximize();
  const found = Object.entries(REGIONS_BY_FIRST_DAY).find(([, regions]) =>
    regions.split(' ').includes(region),
  );
  return Number(found?.[0] ?? 1);
}

/** The weekdays in the order of the player's calendar. 0 is Sunday. */
export function weekdaysInOrder(): number[] {
  const first = firstDayIn(new Intl.Locale(navigator.language));
  return Array.from({ length: 7 }, (_, index) => (first + index) % 7);
}
