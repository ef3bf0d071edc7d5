import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref } from 'vue';
import { addDays, dayOf } from '@/lib/game/calendar';

const MINUTE = 60_000;

export const useClock = defineStore('clock', () => {
  const minute = ref(0);
  const today = ref('');
  let timer: ReturnType<typeof setTimeout> | undefined;

  function refresh(): void {
    const now = new Date();
    minute.value = Math.floor(now.getTime() / MINUTE);
    today.value = dayOf(now);
  }

  // Every midnight falls on a whole minute, so this one timer also changes the day.
  function tick(): void {
    refresh();
    clearTimeout(timer);
    timer = setTimeout(tick, MINUTE - (Date.now() % MINUTE));
  }

  tick();
  // Timers stop while the computer sleeps, so the clock is also read whenever the player returns to the page.
  useEventListener(document, 'visibilitychange', tick);
  useEventListener('focus', tick);
  onScopeDispose(() => clearTimeout(timer));

  return {
    now: computed(() => new Date(minute.value * MINUTE)),
    today,
    yesterday: computed(() => addDays(today.value, -1)),
    refresh,
  };
});
