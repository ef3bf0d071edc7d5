import { dateText } from '@/lib/text/dates';

/** A time such as `22:30` in the player's locale, on a date when no clocks change. */
export const clockText = (time: string): string => dateText.time(new Date(`2026-01-15T${time}`));
