import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { gameSlot } from '@/lib/modes';
import { playGuess, preloadWords } from '@/lib/moves/guess';
import { refusalText, type Refusal } from '@/lib/moves/refusal';
import { useClock } from '@/stores/page/clock';
import { useStatusMessage } from '@/stores/page/status-message';
import { useDrafts } from '@/stores/play/drafts';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** Turns keys into letters and guesses. */
export const useTyping = defineStore('typing', () => {
  const game = useGame();
  const drafts = useDrafts();
  const reveal = useReveal();
  const message = useStatusMessage();
  const stored = useStoredValues();
  const clock = useClock();
  const problems = useStorageProblems();
  const isShaking = ref(false);
  // While a guess is being checked and stored: its Enter, and the keys pressed since.
  let waiting: string[] = [];
  let waitingBoard = '';
  let submission = Promise.resolve();

  const letters = computed(() => {
    const draft = drafts.of(game.board);
    return !game.over && draft?.row === game.guesses.length ? draft.letters : '';
  });

  function save(text: string): void {
    drafts.save({ board: game.board, row: game.guesses.length, letters: text, waiting: [] });
  }

  function refuse(refusal: Refusal): void {
    message.say({ shown: refusalText(refusal, letters.value, game.puzzle.length, game.difficulty) });
    isShaking.value = true;
  }

  function wait(key: string): void {
    waiting.push(key);
    const draft = drafts.of(waitingBoard);
    if (draft) drafts.save({ ...draft, waiting: [...waiting] });
  }

  async function submit(): Promise<void> {
    const { puzzle, board, current: seen, difficulty } = game;
    const word = letters.value;
    const row = game.guesses.length;
    waitingBoard = board;
    wait('enter');

    const verdict = await problems.attempt(() => playGuess({ puzzle, seen, word, difficulty }));
    const later = waiting.slice(1);
    waiting = [];
    // Closing a page can fail its guess. The keys stay stored, for the next page to replay.
    if (!verdict) return;
    const isPlayed = !verdict.refusal;
    if (!verdict.refusal) stored.put(gameSlot(puzzle), verdict.game);
    // Another page may have begun the next row meanwhile.
    if (drafts.of(board)?.row === row)
      drafts.save({ board, row, letters: isPlayed ? '' : word, waiting: [] });

    if (board !== game.board) return;
    if (verdict.refusal) refuse(verdict.refusal);
    // A doubled Enter is refused once.
    if (!isPlayed) while (later[0] === 'enter') later.shift();
    later.forEach(press);
  }

  /** Takes a letter, `enter` or `backspace`. */
  function press(key: string): void {
    clock.refresh();
    if (waiting.length > 0) return wait(key);
    if (game.over) return;
    if (message.current?.answer) message.clear();
    reveal.uncover();
    // Most pages are opened only to be looked at, and need no word list.
    preloadWords(game.puzzle, game.current);

    const text = letters.value;
    const isFull = text.length >= game.puzzle.length;
    if (key === 'enter') {
      if (isFull) submission = submit();
      else if (text) refuse({ rule: 'too-short' });
      return;
    }
    isShaking.value = false;
    if (key !== 'backspace' && !isFull) save(text + key);
    else if (key === 'backspace' && text) save(text.slice(0, -1));
  }

  /** Carries on from a page that was closed between Enter and the storing of its guess. */
  function replayWaitingKeys(): void {
    const draft = drafts.of(game.board);
    if (!draft || draft.waiting.length === 0 || game.over) return;
    const wasStored = draft.row === game.guesses.length - 1;
    if (draft.row === game.guesses.length) draft.waiting.forEach(press);
    else if (wasStored) draft.waiting.slice(1).forEach(press);
  }

  /** Resolves once no guess is on its way to storage. */
  async function settle(): Promise<void> {
    while (waiting.length > 0) await submission;
  }

  return { letters, isShaking, press, replayWaitingKeys, settle };
});
