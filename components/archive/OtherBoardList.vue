<script setup lang="ts">
import { computed } from 'vue';
import { daysOfMonth } from '@/lib/game/archive';
import type { Day } from '@/lib/game/calendar';
import type { Track } from '@/lib/game/track';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useOtherBoards } from '@/stores/progress/other-boards';
import ViewSection from '../common/ViewSection.vue';
import { showOtherBoard } from './show-other-board';

const props = defineProps<{ track: Track; month: Day }>();
const otherBoards = useOtherBoards();
const puzzles = computed(() =>
  daysOfMonth(props.month)
    .map((date) => ({ ...props.track, date }))
    .filter((puzzle) => otherBoards.of(puzzle).length > 0),
);
</script>

<template>
  <ViewSection v-if="puzzles.length > 0" :title="text.otherBoard.title">
    <div class="dates">
      <button
        v-for="puzzle in puzzles"
        :key="puzzle.date"
        type="button"
        class="button"
        data-action="other-board"
        @click="showOtherBoard(puzzle)"
      >
        {{ dateText.medium(puzzle.date) }}
      </button>
    </div>
  </ViewSection>
</template>

<style scoped>
.dates {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
</style>
