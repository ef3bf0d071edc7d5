import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Day } from '@/lib/game/calendar';
import { isEasier, type Difficulty } from '@/lib/game/difficulty';
import { isOver, isUnderWay, type Game } from '@/lib/game/game';
import type { Language } from '@/lib/game/language';
import { isClassic } from '@/lib/game/rules';
import type { Puzzle } from '@/lib/game/track';
import { isModeName, modeOf, puzzleOf } from '@/lib/modes';
import { lowerDifficulty } from '@/lib/moves/lower-difficulty';
import { gameItem } from '@/lib/storage/history/items';
import {
  selectionOf,
  selectionItem,
  saveSelection,
  type Selection,
  type SavedSelection,
} from '@/lib/storage/page/selection';
import { setCapitalisationLanguage } from '@/lib/text/phrases';
import { useClock } from '@/stores/page/clock';
import { useInputQueue } from '@/stores/play/input-queue';
import { useSettings } from '@/stores/settings/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

const knownMode = (name: string): string => (isModeName(name) ? name : 'daily');

/** Which board this page shows, and the game on it. */
export const useGame = defineStore('game', () => {
  const stored = useStoredValues();
  const clock = useClock();
  const settings = useSettings();
  const problems = useStorageProblems();
  const input = useInputQueue();
  const chosen = ref('daily');
  const date = ref(clock.today);
  // The Today list can open a daily in another language. That leaves the language setting alone, and whatever the
  // player chooses next is in the language of the setting again.
  const visitedLanguage = ref<Language>();
  const language = computed(() => settings.values.language);
  /** The player has chosen a board or typed on this page since they last left it, so the page does not go to rest. */
  const isInUse = ref(false);
  let followsToday = true;
  // While a choice is still being saved, the stored selection is out of date and must not be shown.
  let unsavedChoices = 0;

  const puzzleIn = (name: string, day = clock.today, words = language.value): Puzzle =>
    puzzleOf(name, { ...settings.values, language: words }, day);
  const gameIn = (name: string): Game | undefined => stored.get(gameItem(puzzleIn(name)));

  const puzzle = computed<Puzzle>(() => {
    const wanted = puzzleIn(chosen.value, date.value, visitedLanguage.value);
    if (modeOf(wanted).countsIn) return wanted;
    const given = stored.get(gameItem(wanted));
    return given
      ? { ...wanted, language: given.language, length: given.length }
      : puzzleIn('daily', date.value);
  });
  const playedLanguage = computed(() => puzzle.value.language);
  setCapitalisationLanguage(() => playedLanguage.value);
  const mode = computed(() => modeOf(puzzle.value));
  const item = computed(() => gameItem(puzzle.value));
  const current = computed(() => stored.get(item.value));
  const underWay = computed(() => isUnderWay(current.value));
  const isToday = computed(() => puzzle.value.date === clock.today);
  const difficulty = computed<Difficulty>(() => {
    if (!isClassic(mode.value)) return 'normal';
    return current.value?.startedAt ? current.value.difficulty : settings.values.difficulty;
  });

  /** Reads a game from storage, so that its board does not appear empty at first. */
  function load(name: string, day?: Day, words?: Language): Promise<void> {
    return stored.load([gameItem(puzzleIn(knownMode(name), day, words))]);
  }

  const loadBoard = (board: Selection): Promise<void> => load(board.mode, board.date, board.language);

  /** Shows a board on this page only. A future date is replaced by today. */
  function show(board: Selection): void {
    date.value = board.date !== undefined && board.date < clock.today ? board.date : clock.today;
    followsToday = date.value === clock.today;
    chosen.value = knownMode(board.mode);
    visitedLanguage.value = board.language;
  }

  async function showEverywhere(board: Selection): Promise<void> {
    await input.pauseDuring(async () => {
      await loadBoard(board);
      show(board);
      isInUse.value = true;
      unsavedChoices += 1;
    });
    await problems.attempt(() => saveSelection(board, clock.today));
    unsavedChoices -= 1;
  }

  /** Shows a board on every open page. */
  function choose(name: string, day?: Day, words = language.value): Promise<void> {
    clock.refresh();
    const wanted = { kind: name, date: day, language: words };
    return showEverywhere(selectionOf(wanted, clock.today, settings.values.language));
  }

  /** Changes the language setting, and shows that language's classic daily. */
  async function chooseLanguage(words: Language): Promise<void> {
    await load('daily', undefined, words);
    await Promise.all([settings.change({ language: words }), showEverywhere({ mode: 'daily' })]);
  }

  async function showChoiceOfAnyPage(selection: SavedSelection | undefined): Promise<void> {
    if (!selection) return;
    await loadBoard(selection);
    if (selection === stored.get(selectionItem) && unsavedChoices === 0) show(selection);
  }

  function turnDay(today: Day): void {
    // A game under way stays, so that it can be finished for its own date.
    const stays = puzzle.value.date !== undefined && underWay.value;
    if (!stays && (followsToday || date.value > today))
      show({ mode: chosen.value, language: visitedLanguage.value });
  }

  async function chooseDifficulty(wanted: Difficulty): Promise<void> {
    if (underWay.value && isEasier(wanted, difficulty.value)) {
      const lowered = puzzle.value;
      await problems.attempt(async () =>
        stored.put(gameItem(lowered), await lowerDifficulty(lowered, wanted)),
      );
    }
    await settings.change({ difficulty: wanted });
  }

  /** Follows other pages' choices and the change of day. Call it once the page has read its stored values. */
  function follow(): void {
    watch(item, (other) => stored.load([other]));
    watch(() => stored.get(selectionItem), showChoiceOfAnyPage);
    watch(() => clock.today, turnDay, { flush: 'sync' });
  }

  return {
    puzzle,
    /** The chosen language. A challenge or a daily opened from Today may have another, which `puzzle` gives. */
    language,
    mode,
    board: computed(() => item.value.key),
    isLoaded: computed(() => stored.isLoaded(item.value)),
    current,
    guesses: computed(() => current.value?.guesses ?? []),
    over: computed(() => current.value !== undefined && isOver(current.value)),
    underWay,
    isInUse,
    difficulty,
    isToday,
    otherDay: computed(() => (isToday.value ? undefined : puzzle.value.date)),
    puzzleIn,
    gameIn,
    load,
    loadBoard,
    show,
    choose,
    chooseLanguage,
    chooseDifficulty,
    follow,
  };
});
