<script setup lang="ts">
import { computed } from 'vue';
import { useStatistics } from '@/composables/stats/statistics';
import { openersOf, trendOf } from '@/lib/stats/insights';
import { CLASSIC } from '@/lib/game/rules';
import { aheadText } from '@/lib/text/ahead';
import { text } from '@/lib/text/catalogue';
import { averageText } from '@/lib/text/phrases';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useAllGames } from '@/stores/progress/all-games';
import { titleSince, useFigures } from '@/stores/progress/figures';
import { useSummary } from '@/stores/progress/summary';
import { useSettings } from '@/stores/settings/settings';
import SwitchField from '../common/SwitchField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import DailyProgress from './DailyProgress.vue';
import OpenersTable from './OpenersTable.vue';
import StartAgain from './StartAgain.vue';
import StatsCard from './StatsCard.vue';
import TrendChart from './TrendChart.vue';

const stats = useStatistics();
const allGames = useAllGames();
const summary = useSummary();
const figures = useFigures();
const game = useGame();
const settings = useSettings();
const views = useViews();
const isPractice = computed(() => figures.record === 'tallies');
const title = computed(() =>
  titleSince(
    isPractice.value ? text.stats.records.tallies(game.puzzle) : text.stats.records.dailies,
    summary.restart,
  ),
);
const otherGames = computed(() => (isPractice.value ? [] : summary.records.map(({ name }) => name)));
const trend = computed(() => trendOf(stats.games, CLASSIC));
const openers = computed(() => openersOf(stats.games, CLASSIC));
</script>

<template>
  <ViewDialog v-if="allGames.isLoaded" :title="text.stats.title">
    <StatsCard heading="h3" :title :stats="stats.current" :includes="stats.isOwnOnly ? [] : otherGames">
      <p class="average">
        <span class="heading">{{ text.stats.averageGuesses }}</span>
        <b data-stat="average-guesses">{{ averageText(stats.current.averageGuesses) }}</b>
      </p>
      <p v-if="stats.current.hinted" class="note">{{ text.stats.hinted({ count: stats.current.hinted }) }}</p>
      <p v-if="game.mode.statsNote" class="note">{{ game.mode.statsNote() }}</p>
      <SwitchField v-if="otherGames.length > 0" v-model="stats.isOwnOnly" :label="text.stats.ownOnly" />
      <button type="button" class="button" data-action="import" @click="views.open('import')">
        {{ otherGames.length > 0 ? text.stats.manageRecords : text.stats.bringRecord }}
      </button>
    </StatsCard>
    <ViewSection v-if="summary.lastAhead" :title="text.ahead.title">
      <p class="note">
        {{ aheadText(summary.gamesAhead, summary.restartsAhead) }} {{ text.ahead.notCounted }}
      </p>
      <button type="button" class="button" @click="views.open('ahead')">{{ text.advice.remove }}</button>
    </ViewSection>
    <ViewSection :title="text.stats.trend">
      <TrendChart v-if="trend.length > 0" :points="trend" />
      <p class="note">
        {{ trend.length > 0 ? text.stats.trendNote({ tries: CLASSIC.rows + 1 }) : text.stats.noTrend }}
        {{ otherGames.length > 0 ? text.stats.ownTrend : '' }}
      </p>
    </ViewSection>
    <DailyProgress v-if="!isPractice" :games="stats.games" :stats="stats.current" />
    <ViewSection v-if="openers.length > 0" :title="text.stats.openers">
      <OpenersTable :openers :language="settings.values.language" />
      <p v-if="isPractice" class="note">{{ text.stats.recentOnly }}</p>
    </ViewSection>
    <StartAgain v-if="stats.hasAny || summary.restart" :has-any="stats.hasAny" :since="summary.restart?.at" />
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
