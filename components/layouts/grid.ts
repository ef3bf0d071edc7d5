export interface Grid {
  columns: number;
  tileWidth: number;
  /** Of a row in use. */
  tileHeight: number;
  /** Of a row that is still to come. */
  spareHeight: number;
  tileGap: number;
  /** Each board lies on a card, which sets it apart from the next. */
  cardPadding: number;
  cardGap: number;
  fontSize: number;
  /** The boards do not all fit, so each shows only the rows in use and a solved one folds away. */
  scrolls: boolean;
}

const LETTERS = 5;
const SMALLEST_TILE = 13;
/** A finished game is only looked at, so its tiles may be a little smaller if that saves scrolling. */
const SMALLEST_FINISHED_TILE = 12;
const LARGEST_TILE = 58;
/** A smaller tile stretches into the room that it has. */
const SQUARE_TILE = 28;
/** The share of its rows that a board has in use for most of a game. */
const USUALLY_IN_USE = 0.7;
const THINNEST_ROW = 3;
const SCROLLING_TILE = 22;
const SCROLLBAR = 10;

/** The length of each of `count` things in a line. */
const shareOf = (length: number, count: number, gap: number): number => (length + gap) / count - gap;

/**
 * The arrangement that gives the largest letters, of those that can hold every row. No board moves during a game:
 * the rows to come give way to those in use.
 */
export function gridOf(
  boards: number,
  rows: { all: number; inUse: number; isFinished?: boolean },
  room: { width: number; height: number },
): Grid {
  const isTight = room.width < 420 || room.height < 330;
  const [tileGap, cardPadding, cardGap] = isTight ? [2, 4, 6] : [boards > 4 ? 2 : 3, boards > 4 ? 5 : 8, 12];
  const inCard = (length: number, cards: number): number => shareOf(length, cards, cardGap) - 2 * cardPadding;
  const widthIn = (columns: number, width = room.width): number =>
    shareOf(inCard(width, columns), LETTERS, tileGap);
  const heightIn = (columns: number): number => inCard(room.height, boards / columns);
  const sizeIn = (columns: number, rowCount: number): number =>
    Math.min(widthIn(columns), shareOf(heightIn(columns), rowCount, tileGap));
  const smallestAllowed = rows.isFinished ? SMALLEST_FINISHED_TILE : SMALLEST_TILE;
  const [best] = [2, 4, 8]
    .filter((columns) => columns <= boards && sizeIn(columns, rows.all) >= smallestAllowed)
    .sort((a, b) => sizeIn(b, rows.all * USUALLY_IN_USE) - sizeIn(a, rows.all * USUALLY_IN_USE));

  const scrolls = best === undefined;
  const columns = best ?? Math.min(boards, widthIn(4) < SCROLLING_TILE ? 2 : 4);
  const spareRows = rows.all - rows.inUse;
  const width = widthIn(columns, room.width - (scrolls ? SCROLLBAR : 0));
  const height = scrolls
    ? SCROLLING_TILE
    : shareOf(heightIn(columns) - spareRows * (THINNEST_ROW + tileGap), rows.inUse, tileGap);

  // A tile keeps one width for the whole game.
  const smallest = Math.min(scrolls ? SCROLLING_TILE : sizeIn(columns, rows.all), LARGEST_TILE);
  const tileWidth = Math.min(width, smallest < SQUARE_TILE ? Math.max(smallest * 2, 36) : smallest);
  const tileHeight = Math.min(height, Math.max(tileWidth, Math.min(tileWidth * 1.5, SQUARE_TILE)));
  const spareRoom = heightIn(columns) - rows.inUse * (tileHeight + tileGap);
  const size = Math.min(tileWidth, tileHeight);
  return {
    columns,
    tileWidth,
    tileHeight,
    spareHeight: spareRows > 0 && !scrolls ? Math.min(tileHeight, shareOf(spareRoom, spareRows, tileGap)) : 0,
    tileGap,
    cardPadding,
    cardGap,
    fontSize: Math.min(size * 0.85, 6 + size * 0.42),
    scrolls,
  };
}
