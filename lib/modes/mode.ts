import type { Day } from '../game/calendar';
import type { Game } from '../game/game';
import type { Rules } from '../game/rules';
import type { Mark } from '../game/score';
import type { Puzzle, Track } from '../game/track';

/** How a mode gets its games and counts them. Storage, statistics, restarts, removal and sync all follow from this. */
type Counting =
  /**
   * One game for each date, with five-letter words and at most 15 rows. `schedule` is the classic daily's word list.
   */
  | { countsIn: 'dailies'; answerOn(day: Day, schedule: readonly string[]): string }
  /** One game after another, with words that have not come up yet. */
  | { countsIn: 'tallies' }
  /**
   * The mode deals no games itself and has no statistics. It appears only once it is given a game, such as a challenge.
   */
  | { countsIn?: undefined };

interface Play {
  /** Whether the player can choose the word length. */
  hasLengths?: boolean;
  allowsHints?: boolean;
  /** For a daily mode, the name of its practice mode, which the mode bar and the new-game button lead to. */
  practice?: string;
  /** For a mode whose answer can change: returns the answer that the game has after this guess. */
  reply?(game: Game, guess: string, answers: readonly string[]): string;
  /** The component that draws the game, if it is not the classic board. */
  layout?: 'boards' | 'evasive';
}

/** A mode's own texts. Where an optional one is missing, the classic game's is used. */
interface Wording {
  /** The label of the mode's button. Without a puzzle, it returns the short form. */
  name(puzzle?: Puzzle): string;
  /** An extra label, such as the puzzle's number, which the mode bar shows if it has room. */
  tag?(puzzle: Puzzle): string;
  /** The heading of the mode's statistics, if its name is not enough. */
  title?(track: Track): string;
  statsNote?(): string;
  /** What a screen reader says, and the page may show, after the game's latest guess. */
  announce?(game: Game): { spoken: string; shown?: string };
  /** The message for a win. */
  praise?(): string;
  /** A summary, in words, of what the guesses have revealed so far. */
  clues?(game: Game | undefined): string;
  /** The game's name in a shared result. `name` is "Wordish", with the language unless that is English. */
  sharedName(game: Game, name: string): string;
  /** The squares below the heading of a shared result. */
  sharedGrid?(game: Game, squares: Record<Mark, string>): string;
}

/** Everything that distinguishes one way to play from the others. */
export type Mode = Rules & Counting & Play & Wording;
