import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useTyping } from '@/stores/play/typing';

export interface RowOnBoard {
  index: number;
  length: number;
  letters: string;
  /** Given once the row holds a guess. */
  answer?: string;
  /** How many tiles show their mark; below 0 while an earlier row is still turning. */
  shown: number;
  /** The guess was made while this page was open. */
  isLive: boolean;
  isShaking: boolean;
  /** It is the row being typed, whose tiles can be chosen. */
  isOpen?: boolean;
  cursor?: number;
}

/** Gives the function that lays out a board's rows. A solved board among several takes none after `solvedIn`. */
export function useBoardRows(): (
  count: number,
  answer: string | undefined,
  solvedIn?: number,
) => RowOnBoard[] {
  const game = useGame();
  const reveal = useReveal();
  const typing = useTyping();

  return (count, answer, solvedIn = Infinity) => {
    const { length } = game.puzzle;
    return Array.from({ length: count }, (_, index) => {
      const guess = index >= solvedIn ? undefined : game.guesses[index];
      const isCurrent = index === game.guesses.length && index < solvedIn;
      return {
        index,
        length,
        letters: guess ?? (isCurrent ? typing.letters : ''),
        answer: guess && answer,
        shown: guess ? Math.max(-1, Math.min(length, reveal.shownTiles - index * length)) : -1,
        isLive: guess !== undefined && index * length >= reveal.firstAnimated,
        isShaking: isCurrent && typing.isShaking,
        isOpen: isCurrent && !game.over,
        cursor: isCurrent ? typing.cursor : undefined,
      };
    });
  };
}
