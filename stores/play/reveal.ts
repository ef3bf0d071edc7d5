import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, watch } from 'vue';
import { isMotionReduced } from '@/lib/appearance/look';
import type { Game } from '@/lib/game/game';
import { letterMarks } from '@/lib/game/score';
import { guessAnnouncement } from '@/lib/text/board';
import { useStatusMessage } from '@/stores/page/status-message';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';

/** The time for the first half of a tile's flip, after which its colour shows. The board passes it to the CSS. */
export const TURN_MS = 170;

function addsOneGuess(before: Game | undefined, after: Game | undefined): boolean {
  const earlier = before?.guesses ?? [];
  if (after?.guesses.length !== earlier.length + 1 || (before && before.id !== after.id)) return false;
  return earlier.every((guess, row) => guess === after.guesses[row]);
}

/** Tracks how much of the stored game is visible. A guess is stored at once, but its tiles flip one by one. */
export const useReveal = defineStore('reveal', () => {
  const game = useGame();
  const settings = useSettings();
  const message = useStatusMessage();
  const totalTiles = (): number => game.guesses.length * game.puzzle.length;
  const shownTiles = ref(totalTiles());
  /** The index of the first tile that flips. Earlier tiles were already scored when the board was opened. */
  const firstAnimated = ref(shownTiles.value);
  /** This is true until a guess is added to the board that was opened. */
  const isUnchangedSinceOpening = ref(true);
  const submittedHere = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const shownRows = computed(() => Math.floor(shownTiles.value / game.puzzle.length));
  const isRevealing = computed(() => shownRows.value < game.guesses.length);
  const showsResult = computed(() => game.over && !isRevealing.value);
  /** The last tiles flipped on this page, which they never do in a hidden page or with reduced motion. */
  const hasJustEnded = computed(() => showsResult.value && shownTiles.value > firstAnimated.value);

  const shownGuesses = computed(() => game.guesses.slice(0, shownRows.value));
  const keyMarks = computed(() => letterMarks(shownGuesses.value, game.current?.answer ?? ''));

  function announceRow(): void {
    const { current, mode } = game;
    if (!current || shownGuesses.value.length === 0) return;
    const shown = { ...current, guesses: shownGuesses.value };
    const announcement = mode.announce?.(shown) ?? guessAnnouncement(shown, mode, mode.praise?.());
    // Every open page shows the guess, but only the page in use speaks it. Focus alone does not tell which page that is,
    // because a screen reader can press the on-screen keys without focusing the page.
    const isInUse = submittedHere.delete(shown.guesses.at(-1) ?? '') || document.hasFocus();
    message.say(isInUse ? announcement : { shown: announcement.shown, isQuiet: true });
  }

  function turnNextTile(): void {
    timer = setTimeout(() => {
      shownTiles.value += 1;
      if (shownTiles.value % game.puzzle.length === 0) announceRow();
      if (shownTiles.value < totalTiles()) turnNextTile();
      else timer = undefined;
    }, TURN_MS);
  }

  function showAll(): void {
    clearTimeout(timer);
    timer = undefined;
    shownTiles.value = firstAnimated.value = totalTiles();
  }

  watch(
    () => ({ board: game.board, isLoaded: game.isLoaded, current: game.current }),
    (now, before) => {
      const isSameBoard = now.board === before.board && before.isLoaded;
      const words = (of?: Game): string => `${of?.answer} ${of?.guesses.join()}`;
      if (isSameBoard && words(now.current) === words(before.current)) return;
      isUnchangedSinceOpening.value = !isSameBoard || !addsOneGuess(before.current, now.current);
      if (isUnchangedSinceOpening.value) {
        message.clear();
        return showAll();
      }
      if (!document.hidden && !isMotionReduced(settings.values.motion)) return void (timer ?? turnNextTile());
      showAll();
      announceRow();
    },
    { flush: 'sync' },
  );

  onScopeDispose(() => clearTimeout(timer));

  return {
    shownTiles,
    firstAnimated,
    isUnchangedSinceOpening,
    shownGuesses,
    isRevealing,
    showsResult,
    hasJustEnded,
    keyMarks,
    noteSent: (guess: string): void => void submittedHere.add(guess),
  };
});
