<script setup lang="ts">
import { computed } from 'vue';
import { canCount } from '@/lib/game/game';
import { dateText } from '@/lib/strings/dates';
import { gameText } from '@/lib/strings/game';
import { useClock } from '@/stores/clock';
import { useGame } from '@/stores/game';
import { useNotices } from '@/stores/notices';

const [game, notices, clock] = [useGame(), useNotices(), useClock()];

const otherDay = computed(() => {
  const { puzzle, current } = game;
  if (puzzle.kind !== 'daily' || game.isToday) return undefined;
  const counts = current?.kind === 'daily' && canCount(current, clock.today);
  return gameText.otherDay(dateText.medium(puzzle.date), !counts);
});
</script>

<template>
  <div v-if="notices.text" class="banner notice">
    <p role="status">{{ notices.text }}</p>
    <button type="button" @click="notices.dismiss">{{ gameText.dismiss }}</button>
  </div>
  <div v-if="game.offersYesterday" class="banner">
    <p>{{ gameText.finishYesterday.text }}</p>
    <button type="button" @click="game.choose('daily', game.yesterday)">
      {{ gameText.finishYesterday.action }}
    </button>
  </div>
  <div v-else-if="otherDay" class="banner">
    <p>{{ otherDay }}</p>
    <button type="button" @click="game.choose('daily')">{{ gameText.backToToday }}</button>
  </div>
</template>

<style scoped>
.banner {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 10px;
  padding: 1px 12px;
  border: 1px solid var(--edge);
  border-radius: 10px;
  background: var(--raised);
  font-size: 12px;
}

.notice {
  padding-block: 5px;
  border-color: var(--danger);
  overflow-wrap: anywhere;
}

button {
  flex: none;
  min-height: 24px;
  font-weight: 700;
  text-decoration: underline;
  text-underline-offset: 2px;
}
</style>
