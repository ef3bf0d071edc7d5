<script setup lang="ts">
import { computed } from 'vue';
import { dayOf, daysBetween } from '@/lib/game/calendar';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { sentences } from '@/lib/text/phrases';
import { useClock } from '@/stores/page/clock';
import { useReminders } from '@/stores/settings/reminders';

const reminders = useReminders();
const clock = useClock();

const line = computed(() => {
  if (!reminders.next) return '';
  const at = new Date(reminders.next.at);
  const day = ['today', 'tomorrow'][daysBetween(clock.today, dayOf(at))] ?? 'other';
  return sentences(
    text.reminders.next({ day, date: dateText.long(dayOf(at)), time: dateText.time(at) }),
    reminders.next.isDelayed && text.reminders.delayed,
  );
});
</script>

<template>
  <p role="status" class="note" data-next-reminder>{{ line }}</p>
</template>
