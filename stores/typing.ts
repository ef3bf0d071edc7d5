import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { gameSlot } from '@/lib/storage/games';
import type { Refusal } from '@/lib/storage/play';
import { loadPlay } from '@/lib/storage/load-play';
import { gameText } from '@/lib/strings/game';
import { useClock } from './clock';
import { useDrafts } from './drafts';
import { useGame } from './game';
import { useMessages } from './messages';
import { useNotices } from './notices';
import { useReveal } from './reveal';
import { useStored } from './stored';

/** Turns keys into letters and guesses. */
export const useTyping = defineStore('typing', () => {
  const [game, drafts, reveal, messages] = [useGame(), useDrafts(), useReveal(), useMessages()];
  const [stored, clock, notices] = [useStored(), useClock(), useNotices()];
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
    messages.say({ shown: gameText.refusal(refusal, letters.value, game.puzzle.length, game.difficulty) });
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

    const verdict = await notices.attempt(async () =>
      (await loadPlay()).playGuess({ puzzle, seen, word, difficulty }),
    );
    const isPlayed = verdict !== undefined && !verdict.refusal;
    if (isPlayed) stored.put(gameSlot(puzzle), verdict.game);
    const later = waiting.slice(1);
    waiting = [];
    // Another page may have begun the next row meanwhile.
    if (drafts.of(board)?.row === row)
      drafts.save({ board, row, letters: isPlayed ? '' : word, waiting: [] });

    if (board !== game.board) return;
    if (verdict?.refusal) refuse(verdict.refusal);
    // A doubled Enter is refused once.
    if (!isPlayed) while (later[0] === 'enter') later.shift();
    later.forEach(press);
  }

  /** Takes a letter, `enter` or `backspace`. */
  function press(key: string): void {
    clock.refresh();
    if (waiting.length > 0) return wait(key);
    if (game.over) return;
    if (messages.current?.answer) messages.clear();
    reveal.uncover();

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

  /** A failure here can wait: the first guess asks for the lists again, and reports it. */
  function preloadWords(): void {
    if (!game.over)
      loadPlay()
        .then((play) => play.loadWordsFor(game.puzzle))
        .catch(() => undefined);
  }

  return { letters, isShaking, press, preloadWords, replayWaitingKeys, settle };
});
