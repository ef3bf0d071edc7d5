<script setup lang="ts">
import { dateText } from '@/lib/text/dates';
import { useClock } from '@/stores/page/clock';
import { useSettings } from '@/stores/settings/settings';

const clock = useClock();
const settings = useSettings();
</script>

<template>
  <div>
    <p class="time" data-clock>{{ dateText.time(clock.now, settings.values.clockFormat) }}</p>
    <p class="date">{{ dateText.long(clock.today) }}</p>
  </div>
</template>

<style scoped>
.time {
  font-size: var(--clock, min(52px, 0.22 * var(--figures-width)));
  font-weight: 300;
  letter-spacing: -0.02em;
  line-height: 1.1;
  white-space: nowrap;
}

.date {
  margin-bottom: 4px;
  color: var(--text-soft);
}
</style>
