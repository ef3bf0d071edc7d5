import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { addDays, type Day } from '@/lib/game/calendar';
import { isEasier, type Difficulty } from '@/lib/game/difficulty';
import { isOver, isUnderWay } from '@/lib/game/game';
import { dailyPuzzle, practicePuzzle, type Puzzle } from '@/lib/game/puzzle';
import { challengeSlot, gameSlot } from '@/lib/storage/games';
import { loadPlay } from '@/lib/storage/load-play';
import { placeSlot, savePlace, type Place } from '@/lib/storage/place';
import { useClock } from './clock';
import { useNotices } from './notices';
import { useSettings } from './settings';
import { useStored } from './stored';

/** Which board this page shows, and the game on it. */
export const useGame = defineStore('game', () => {
  const [stored, clock, settings, notices] = [useStored(), useClock(), useSettings(), useNotices()];
  const mode = ref<Place['mode']>('daily');
  const date = ref(clock.today);
  let followsToday = true;
  let choicesBeingSaved = 0;

  const practice = computed(() => practicePuzzle(settings.values.practiceLength));
  const challenge = computed(() => stored.get(challengeSlot));
  const puzzle = computed<Puzzle>(() => {
    if (mode.value === 'practice') return practice.value;
    if (mode.value === 'daily' || !challenge.value) return dailyPuzzle(date.value);
    return { kind: 'challenge', language: challenge.value.language, length: challenge.value.length };
  });
  const slot = computed(() => gameSlot(puzzle.value));
  const board = computed(() => slot.value.key);
  const isLoaded = computed(() => stored.isLoaded(slot.value));
  const current = computed(() => stored.get(slot.value));
  const guesses = computed(() => current.value?.guesses ?? []);
  const over = computed(() => current.value !== undefined && isOver(current.value));
  const underWay = computed(() => isUnderWay(current.value));
  const difficulty = computed(() =>
    current.value?.startedAt ? current.value.difficulty : settings.values.difficulty,
  );

  const yesterday = computed(() => addDays(clock.today, -1));
  const yesterdaySlot = computed(() => gameSlot(dailyPuzzle(yesterday.value)));
  const isToday = computed(() => puzzle.value.kind === 'daily' && date.value === clock.today);
  const offersYesterday = computed(() => isToday.value && isUnderWay(stored.get(yesterdaySlot.value)));

  /** Changes this page alone. No future date opens. */
  function show(place: Pick<Place, 'mode' | 'date'>): void {
    followsToday = place.date === undefined || place.date >= clock.today;
    date.value = followsToday ? clock.today : (place.date ?? clock.today);
    mode.value = place.mode;
  }

  /** Changes every open page. */
  async function choose(newMode: Place['mode'], day?: Day): Promise<void> {
    clock.refresh();
    if (day) await stored.track([gameSlot(dailyPuzzle(day))]);
    show({ mode: newMode, date: day });
    choicesBeingSaved += 1;
    await notices.attempt(() => savePlace(newMode, clock.today, followsToday ? undefined : day));
    choicesBeingSaved -= 1;
  }

  async function chooseDifficulty(chosen: Difficulty): Promise<void> {
    if (underWay.value && isEasier(chosen, difficulty.value)) {
      const lowered = puzzle.value;
      await notices.attempt(async () =>
        stored.put(gameSlot(lowered), await (await loadPlay()).lowerDifficulty(lowered, chosen)),
      );
    }
    await settings.change({ difficulty: chosen });
  }

  /** Call once the opening values are read. */
  function follow(): void {
    watch([slot, yesterdaySlot], (slots) => stored.track(slots));
    watch(
      () => stored.get(placeSlot),
      (place) => place && choicesBeingSaved === 0 && show(place),
    );
    watch(
      () => clock.today,
      (today) => {
        // A game under way stays, so that it can be finished for its own date.
        const stays = mode.value === 'daily' && underWay.value;
        if (!stays && (followsToday || date.value > today)) show({ mode: mode.value });
      },
      { flush: 'sync' },
    );
  }

  return {
    puzzle,
    practice,
    challenge,
    board,
    isLoaded,
    current,
    guesses,
    over,
    underWay,
    difficulty,
    yesterday,
    isToday,
    offersYesterday,
    show,
    choose,
    chooseDifficulty,
    follow,
  };
});
