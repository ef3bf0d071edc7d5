import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { BLANK, editRow, isCursorKey, pastedWord, type Row } from '@/lib/input/row';
import { gameItem } from '@/lib/storage/history/items';
import { playGuess, preloadWords } from '@/lib/moves/guess';
import { refusalText, type Refusal } from '@/lib/moves/refusal';
import { draftsItem } from '@/lib/storage/page/drafts';
import { read } from '@/lib/storage/transaction';
import { cursorPositionText, tileText } from '@/lib/text/board';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useStatusMessage } from '@/stores/page/status-message';
import { useDrafts } from '@/stores/play/drafts';
import { useGame } from '@/stores/play/game';
import { useInputQueue } from '@/stores/play/input-queue';
import { useReveal } from '@/stores/play/reveal';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/**
 * A page shares this lock while keys wait for its guess. A page that opens takes it exclusively before it replays
 * any, so it replays only keys that a closed page left behind.
 */
const WAITING_KEYS_LOCK = 'wordish-waiting-keys';

/** Turns keys into letters and guesses. */
export const useTyping = defineStore('typing', () => {
  const game = useGame();
  const drafts = useDrafts();
  const reveal = useReveal();
  const message = useStatusMessage();
  const stored = useStoredValues();
  const clock = useClock();
  const problems = useStorageProblems();
  const input = useInputQueue();
  const isShaking = ref(false);
  // While a guess is being checked and stored, this holds its Enter and the keys pressed since.
  let waiting: string[] = [];
  let waitingBoard = '';
  let submission = Promise.resolve();

  const typed = computed<Row>(() => {
    const draft = drafts.of(game.board);
    return !game.over && draft?.row === game.guesses.length ? draft : { letters: '' };
  });
  const letters = computed(() => typed.value.letters);
  const cursor = computed(() => typed.value.cursor);

  function edit(key: string): void {
    isShaking.value = false;
    const after = editRow({ letters: letters.value, cursor: cursor.value }, key, game.puzzle.length);
    const removed =
      key === 'backspace' && [...letters.value].find((letter, place) => letter !== after.letters[place]);
    if (after.letters !== letters.value || after.cursor !== cursor.value)
      drafts.save({ ...after, board: game.board, row: game.guesses.length, waiting: [] });
    if (isCursorKey(key)) message.echo(cursorPositionText(after.cursor ?? 0, after.letters));
    else if (removed) message.echo(text.board.removed({ tile: tileText(removed) }));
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
    const { letters: word, cursor: cursorBefore } = typed.value;
    const row = game.guesses.length;
    waitingBoard = board;
    wait('enter');
    void navigator.locks.request(WAITING_KEYS_LOCK, { mode: 'shared' }, settle);
    reveal.noteSent(word);

    const verdict = await problems.attempt(() => playGuess({ puzzle, seen, word, difficulty }));
    const later = waiting.slice(1);
    waiting = [];
    // A guess can fail because its page is closing. Its keys then stay in the draft, for the next page to replay.
    if (!verdict) return;
    const isPlayed = !verdict.refusal;
    if (!verdict.refusal) stored.put(gameItem(puzzle), verdict.game);
    // Another page may have begun the next row meanwhile.
    if (drafts.of(board)?.row === row)
      drafts.save({
        board,
        row,
        waiting: [],
        ...(isPlayed ? { letters: '' } : { letters: word, cursor: cursorBefore }),
      });

    if (board !== game.board) return;
    if (verdict.refusal) refuse(verdict.refusal);
    // If Enter was pressed twice on a bad word, the refusal is shown only once.
    if (!isPlayed) while (later[0] === 'enter') later.shift();
    later.forEach(press);
  }

  /** Takes `enter`, or any key that `editRow` does. */
  function press(key: string): void {
    clock.refresh();
    if (waiting.length > 0) return wait(key);
    if (game.over) return;
    if (message.current?.answer) message.clear();
    game.isInUse = true;
    preloadWords(game.puzzle, game.current);

    if (key !== 'enter') edit(key);
    else if (letters.value.includes(BLANK)) refuse({ rule: 'has-blank' });
    else if (letters.value.length >= game.puzzle.length) submission = submit();
    else if (letters.value) refuse({ rule: 'too-short' });
  }

  /** Puts a word in the row, in place of what was there. */
  function paste(pasted: string): void {
    if (game.over) return;
    const { language, length } = game.puzzle;
    const word = pastedWord(pasted, language, length);
    if (word) ['clear', ...word].forEach(press);
    else message.say({ shown: text.refusal['bad-paste']({ length }) });
  }

  /** Finishes the work of a page that was closed after Enter, before it had handled the waiting keys. */
  async function replayWaitingKeys(): Promise<void> {
    if (!drafts.of(game.board)?.waiting.length || game.over) return;
    await input.pauseDuring(() =>
      navigator.locks.request(WAITING_KEYS_LOCK, async () => {
        // The page that held the lock until now may have handled the keys.
        await problems.attempt(async () => stored.put(draftsItem, await read(draftsItem)));
        const { row, waiting: keys = [] } = drafts.of(game.board) ?? {};
        if (row === game.guesses.length) keys.forEach(press);
        // The guess itself was stored, so its Enter is skipped.
        else if (row === game.guesses.length - 1) keys.slice(1).forEach(press);
        await settle();
      }),
    );
  }

  /** Resolves once every guess and typed letter is stored. */
  async function settle(): Promise<void> {
    while (waiting.length > 0) await submission;
    await drafts.whenSaved();
  }

  return {
    letters,
    cursor,
    isShaking,
    press: (key: string): void => input.run(() => press(key)),
    paste: (pasted: string): void => input.run(() => paste(pasted)),
    replayWaitingKeys,
    settle,
  };
});
