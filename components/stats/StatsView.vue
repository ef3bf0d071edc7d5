<script setup lang="ts">
import { computed } from 'vue';
import { openersOf, trendOf } from '@/lib/game/insights';
import { statsText } from '@/lib/strings/stats';
import { useGame } from '@/stores/game';
import { useStats } from '@/stores/stats';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import OpenersTable from './OpenersTable.vue';
import StatsCard from './StatsCard.vue';
import TrendChart from './TrendChart.vue';

const [stats, game] = [useStats(), useGame()];
const trend = computed(() => trendOf(stats.games));
const openers = computed(() => openersOf(stats.games));
</script>

<template>
  <ViewDialog v-if="stats.isLoaded" :title="statsText.title">
    <StatsCard
      heading="h3"
      :title="stats.isPractice ? statsText.practice(game.puzzle.length) : statsText.daily"
      :stats="stats.current"
    >
      <p class="average">
        <span class="heading">{{ statsText.averageGuesses }}</span>
        <b data-stat="average-guesses">{{ statsText.average(stats.current.averageGuesses) }}</b>
      </p>
      <p v-if="stats.hinted > 0" class="note">{{ statsText.hinted(stats.hinted) }}</p>
      <p v-if="game.puzzle.kind === 'challenge'" class="note">{{ statsText.challengeNote }}</p>
    </StatsCard>
    <ViewSection :title="statsText.trend">
      <TrendChart v-if="trend.length > 0" :points="trend" />
      <p class="note">{{ trend.length > 0 ? statsText.trendNote : statsText.noTrend }}</p>
    </ViewSection>
    <ViewSection v-if="openers.length > 0" :title="statsText.openers">
      <OpenersTable :openers />
      <p v-if="stats.isPractice" class="note">{{ statsText.recentOnly }}</p>
    </ViewSection>
  </ViewDialog>
</template>

<style scoped>
.average {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  font-size: 16px;
}
</style>
