export interface Layout {
  columns: number;
  tileWidth: number;
  tileHeight: number;
  tileGap: number;
  columnGap: number;
  rowGap: number;
  fontSize: number;
  /** The boards do not all fit, so each shows only the rows in use and a solved one folds away. */
  scrolls: boolean;
}

const LETTERS = 5;
const SMALLEST_TILE = 13;
const LARGEST_TILE = 58;
/** A smaller tile stretches into the room that it has. */
const SQUARE_TILE = 28;
const SCROLLING_TILE = 22;
const SCROLLBAR = 10;

/** The length of each of `count` things in a line. */
const shareOf = (length: number, count: number, gap: number): number => (length + gap) / count - gap;

/** The arrangement that gives the largest letters in this room. */
export function layoutOf(boards: number, rows: number, room: { width: number; height: number }): Layout {
  const [tileGap, columnGap, rowGap] = room.width < 420 || room.height < 330 ? [2, 12, 8] : [3, 20, 16];
  const widthIn = (columns: number, width = room.width): number =>
    shareOf(shareOf(width, columns, columnGap), LETTERS, tileGap);
  const [best = { columns: 2, width: 0, height: 0 }] = [2, 4, 8]
    .filter((columns) => columns <= boards)
    .map((columns) => ({
      columns,
      width: widthIn(columns),
      height: shareOf(shareOf(room.height, boards / columns, rowGap), rows, tileGap),
    }))
    .sort((a, b) => Math.min(b.width, b.height) - Math.min(a.width, a.height));

  const scrolls = Math.min(best.width, best.height) < SMALLEST_TILE;
  const columns = scrolls ? Math.min(boards, widthIn(4) < SCROLLING_TILE ? 2 : 4) : best.columns;
  const [width, height] = scrolls
    ? [widthIn(columns, room.width - SCROLLBAR), SCROLLING_TILE]
    : [best.width, best.height];
  const size = Math.min(width, height, LARGEST_TILE);
  return {
    columns,
    tileWidth: Math.min(width, size < SQUARE_TILE ? size * 2 : size),
    tileHeight: Math.min(height, size < SQUARE_TILE ? size * 1.5 : size),
    tileGap,
    columnGap,
    rowGap,
    fontSize: Math.min(size * 0.85, 6 + size * 0.42),
    scrolls,
  };
}
