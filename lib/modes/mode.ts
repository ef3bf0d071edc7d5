import type { Day, Moment } from '../game/calendar';
import type { Game } from '../game/game';
import type { Language, WordLength } from '../game/language';
import type { Puzzle } from '../game/track';
import type { Rules } from '../game/rules';
import type { Mark } from '../game/score';
import type { VariantName } from '../game/variants';
import type { Slot, Transaction } from '../storage/transaction';

/** What the player has chosen. Each mode takes what it needs. */
interface Choices {
  language: Language;
  date: Day;
  practiceLength: WordLength;
}

/** What a mode has in place of the classic game's board, wording and statistics. It has no hard mode or review. */
export interface Variant {
  /** The component that draws it. */
  table: 'boards' | 'evasive';
  /** The mode that a new game is dealt in. */
  endless: VariantName;
  /** The game as it must be before it takes this guess. */
  reply?(game: Game, guess: string): Promise<Game>;

  /** Beside the modes' buttons. */
  tag?(puzzle: Puzzle): string;
  /** Of the game's last guess. */
  announce(game: Game): { spoken: string; shown?: string };
  clues(game: Game | undefined): string;
  /** What is shared below the heading. */
  sharedGrid(game: Game, squares: Record<Mark, string>): string;
}

/** All that sets one way to play apart from the others. */
export interface Mode<P extends Puzzle = Puzzle, G extends Game = Game> extends Rules {
  /** Its `kind` is the mode's name in `MODES`. */
  puzzle(choices: Choices): P;
  /** Where the puzzle's game is stored, and in what format. */
  slot(puzzle: P): Slot<G>;
  /** A new game, which the caller stores. A mode without it is shown only once it has been given a game. */
  deal?(storage: Transaction, puzzle: P, now: Moment): Promise<G>;
  /** The word files that dealing reads, to be fetched while the first guess is typed. */
  dealsFrom?: string[];
  /** A new game can be dealt at any time. */
  isEndless?: boolean;
  allowsHints?: boolean;
  variant?: Variant;

  /** The figures that its games count in. */
  countsIn?: 'dailies' | 'tallies';
  /** Runs in the transaction that ends a game, where the stored game is not itself the record. */
  count?(storage: Transaction, game: G): Promise<void>;

  /** On its button. Given no puzzle, the short form. */
  name(puzzle?: P): string;
  /** On the result card. */
  resultNote?(game: G): string | undefined;
  /** In Statistics. */
  statsNote?(): string;
  /** `name` is the game's own, with its language. */
  sharedName(game: G, name: string): string;
  /** In brackets after the shared score. */
  sharedAside?(game: G): string | undefined;
}
