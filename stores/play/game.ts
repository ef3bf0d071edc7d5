import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { addDays, type Day } from '@/lib/game/calendar';
import { isEasier, type Difficulty } from '@/lib/game/difficulty';
import { isOver, isUnderWay, type Game } from '@/lib/game/game';
import type { Puzzle } from '@/lib/game/track';
import { gameSlot, isModeName, loadMode, modeOf, type ModeName } from '@/lib/modes';
import { lowerDifficulty } from '@/lib/moves/make-easier';
import { placeSlot, savePlace, type Place } from '@/lib/storage/page/place';
import { capitaliseBy } from '@/lib/text/phrases';
import { useClock } from '@/stores/page/clock';
import { useSettings } from '@/stores/settings/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

const nameIn = (place: Pick<Place, 'mode'>): ModeName => (isModeName(place.mode) ? place.mode : 'daily');

/** Which board this page shows, and the game on it. */
export const useGame = defineStore('game', () => {
  const stored = useStoredValues();
  const clock = useClock();
  const settings = useSettings();
  const problems = useStorageProblems();
  const chosen = ref<ModeName>('daily');
  const date = ref(clock.today);
  let followsToday = true;
  let choicesBeingSaved = 0;

  function puzzleIn(name: ModeName, day = clock.today): Puzzle {
    const { language, practiceLength } = settings.values;
    return modeOf({ kind: name }).puzzle({ language, practiceLength, date: day });
  }
  const gameIn = (name: ModeName, day?: Day): Game | undefined => stored.get(gameSlot(puzzleIn(name, day)));

  const puzzle = computed<Puzzle>(() => {
    const wanted = puzzleIn(chosen.value, date.value);
    if (modeOf(wanted).deal) return wanted;
    const given = stored.get(gameSlot(wanted));
    return given
      ? { ...wanted, language: given.language, length: given.length }
      : puzzleIn('daily', date.value);
  });
  const language = computed(() => puzzle.value.language);
  capitaliseBy(() => language.value);
  const modeName = computed(() => nameIn({ mode: puzzle.value.kind }));
  const mode = computed(() => modeOf(puzzle.value));
  const slot = computed(() => gameSlot(puzzle.value));
  const board = computed(() => slot.value.key);
  const isLoaded = computed(() => stored.isLoaded(slot.value));
  const current = computed(() => stored.get(slot.value));
  const guesses = computed(() => current.value?.guesses ?? []);
  const over = computed(() => current.value !== undefined && isOver(current.value));
  const underWay = computed(() => isUnderWay(current.value));
  const difficulty = computed<Difficulty>(() => {
    if (mode.value.variant) return 'normal';
    return current.value?.startedAt ? current.value.difficulty : settings.values.difficulty;
  });

  const yesterday = computed(() => addDays(clock.today, -1));
  const yesterdaySlot = computed(() => gameSlot(puzzleIn(chosen.value, yesterday.value)));
  const isToday = computed(() => puzzle.value.date === clock.today);
  const otherDay = computed(() => (isToday.value ? undefined : puzzle.value.date));
  const offersYesterday = computed(() => isToday.value && isUnderWay(stored.get(yesterdaySlot.value)));

  const isAtHand = ({ mode: name, date: day }: Pick<Place, 'mode' | 'date'>): boolean =>
    isModeName(name) && stored.isLoaded(gameSlot(puzzleIn(name, day)));

  /** Gets a board's code and game. */
  async function load(place: Pick<Place, 'mode' | 'date'>): Promise<void> {
    await loadMode(place.mode);
    await stored.load([place.date, yesterday.value].map((day) => gameSlot(puzzleIn(nameIn(place), day))));
  }

  /** Changes this page alone. No future date opens. */
  function show(place: Pick<Place, 'mode' | 'date'>): void {
    followsToday = place.date === undefined || place.date >= clock.today;
    date.value = followsToday ? clock.today : (place.date ?? clock.today);
    chosen.value = nameIn(place);
  }

  /** Changes every open page. */
  async function choose(name: ModeName, day?: Day): Promise<void> {
    clock.refresh();
    if (!isAtHand({ mode: name, date: day })) await load({ mode: name, date: day });
    show({ mode: name, date: day });
    choicesBeingSaved += 1;
    await problems.attempt(() => savePlace(name, clock.today, followsToday ? undefined : day));
    choicesBeingSaved -= 1;
  }

  async function chooseDifficulty(wanted: Difficulty): Promise<void> {
    if (underWay.value && isEasier(wanted, difficulty.value)) {
      const lowered = puzzle.value;
      await problems.attempt(async () =>
        stored.put(gameSlot(lowered), await lowerDifficulty(lowered, wanted)),
      );
    }
    await settings.change({ difficulty: wanted });
  }

  /** Call once the opening values are read. */
  function follow(): void {
    watch([slot, yesterdaySlot], (slots) => stored.load(slots));
    watch(
      () => stored.get(placeSlot),
      async (place) => {
        if (place && !isAtHand(place)) await load(place);
        if (place && place === stored.get(placeSlot) && choicesBeingSaved === 0) show(place);
      },
    );
    watch(
      () => clock.today,
      (today) => {
        // A game under way stays, so that it can be finished for its own date.
        const stays = puzzle.value.date !== undefined && underWay.value;
        if (!stays && (followsToday || date.value > today)) show({ mode: chosen.value });
      },
      { flush: 'sync' },
    );
  }

  return {
    puzzle,
    modeName,
    mode,
    board,
    isLoaded,
    current,
    guesses,
    over,
    underWay,
    difficulty,
    yesterday,
    isToday,
    otherDay,
    offersYesterday,
    puzzleIn,
    gameIn,
    load,
    show,
    choose,
    chooseDifficulty,
    follow,
  };
});
