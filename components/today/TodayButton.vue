<script setup lang="ts">
import IconToday from '~icons/mdi/calendar-check-outline';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useToday } from '@/stores/progress/today';

const today = useToday();
const views = useViews();
</script>

<template>
  <button
    type="button"
    class="button"
    data-action="today"
    :title="text.today.done(today.tally)"
    @click="views.open('today')"
  >
    <IconToday aria-hidden="true" /><span class="unseen">{{ `${text.newTab.today} ` }}</span
    >{{ `${today.tally.done}/${today.tally.count}` }}
  </button>
</template>

<style scoped>
.button {
  flex: none;
  gap: 4px;
  min-height: 28px;
  margin-right: 3px;
  padding: 0 10px 0 8px;
  border-radius: 14px;
  font-size: 12px;
}
</style>
