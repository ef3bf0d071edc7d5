import {
  addDays,
  dayNumber,
  daysBetween,
  momentOf,
  unixSecondsOf,
  type Day,
  type Moment,
} from '../../../game/calendar';
import type { DatedGame } from '../../../game/game';
import { BitReader, BitWriter } from './bits';
import type { PlayLayout } from './plays';

// docs/data.md gives the layout of the bits. Any change to it needs a new format version and a migration.

const DAY_BITS = 7;
const OFFSET_BITS = 12;
/** Offsets are packed as minutes east of UTC plus this, which makes them positive. */
const UTC = 1440;

const midnightOf = (date: Day, offset: number): number => dayNumber(date) * 86_400 - (offset - UTC) * 60;
const momentAt = (seconds: number, offset: number): Moment =>
  momentOf(new Date(seconds * 1000), offset - UTC);

function offsetOf(moment: Moment): number {
  const minutes = Number(moment.slice(20, 22)) * 60 + Number(moment.slice(23));
  return UTC + (moment[19] === '-' ? -minutes : minutes);
}

/** Packs the games of one item, which must be in order of date. */
export function packGames(games: readonly DatedGame[], firstDay: Day, layout: PlayLayout): string {
  const bits = new BitWriter();
  let day = -1;
  let offset = UTC;
  const writeOffset = (moment: Moment): void => {
    bits.writeUnless(offset, offsetOf(moment), OFFSET_BITS);
    offset = offsetOf(moment);
  };

  bits.write(games.length, DAY_BITS);
  for (const game of games) {
    const expectedDay = day + 1;
    day = daysBetween(firstDay, game.date);
    bits.writeUnless(expectedDay, day, DAY_BITS);
    layout.write(bits, game);
    writeOffset(game.startedAt);
    bits.writeSpan(unixSecondsOf(game.startedAt) - midnightOf(game.date, offset));
    if (!game.endedAt) continue;
    writeOffset(game.endedAt);
    bits.writeSpan(unixSecondsOf(game.endedAt) - unixSecondsOf(game.startedAt));
  }
  return bits.finish();
}

/** Throws a RangeError on text that cannot be read. What it returns has yet to be validated. */
export function unpackGames(packed: string, firstDay: Day, layout: PlayLayout): { date: Day }[] {
  const bits = new BitReader(packed);
  let day = -1;
  let offset = UTC;

  return Array.from({ length: bits.read(DAY_BITS) }, () => {
    day = bits.readUnless(day + 1, DAY_BITS);
    const date = addDays(firstDay, day);
    const { fields, isOver } = layout.read(bits);
    offset = bits.readUnless(offset, OFFSET_BITS);
    const start = midnightOf(date, offset) + bits.readSpan();
    const game = { ...fields, date, startedAt: momentAt(start, offset) };
    if (!isOver) return game;
    offset = bits.readUnless(offset, OFFSET_BITS);
    return { ...game, endedAt: momentAt(start + bits.readSpan(), offset) };
  });
}
