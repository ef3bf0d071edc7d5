<script setup lang="ts">
import { computed } from 'vue';
import { useStatistics } from '@/composables/stats/statistics';
import { distributionLength, isClassic } from '@/lib/game/rules';
import { trackFromKey, trackKey } from '@/lib/game/track';
import { modeOf, hasSeveralLanguages, trackName } from '@/lib/modes';
import { openersOf, trendOf } from '@/lib/stats/insights';
import { futureDatesText } from '@/lib/text/ahead';
import { text } from '@/lib/text/catalogue';
import { catchUpText } from '@/lib/text/catch-up';
import { averageText, fewestGuessesText } from '@/lib/text/phrases';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useHistory } from '@/stores/progress/history';
import { useSummary } from '@/stores/progress/summary';
import SelectField from '../common/SelectField.vue';
import SwitchField from '../common/SwitchField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import DailyProgress from './DailyProgress.vue';
import OpenersTable from './OpenersTable.vue';
import StatsCard from './StatsCard.vue';
import TrendChart from './TrendChart.vue';

const history = useHistory();
const summary = useSummary();
const game = useGame();
const views = useViews();
// The track is fixed on opening: another page may change the board behind the view.
const stats = useStatistics(views.subject ?? trackKey(useFigures().track));

const mode = computed(() => modeOf(stats.figures.track));
const note = computed(() => (game.mode.countsIn ? mode.value : game.mode).statsNote?.());
const trend = computed(() => trendOf(stats.games, mode.value));
const openers = computed(() => openersOf(stats.games));
const hasGames = computed(() => stats.figures.played > 0);
const namesLanguages = computed(() => hasSeveralLanguages(stats.all));
</script>

<template>
  <ViewDialog v-if="history.isLoaded" :title="text.stats.title" :wide="hasGames">
    <div class="cards">
      <SelectField
        v-if="stats.all.length > 1"
        v-model="stats.key"
        class="card track"
        name="track"
        :label="text.stats.of"
        :choices="stats.all.map(({ track }) => trackKey(track))"
        :name-of="(key) => trackName(trackFromKey(key), namesLanguages)"
      />
      <StatsCard heading="h3" :figures="stats.figures">
        <template v-if="stats.figures.missedDays.length > 0" #streak>
          <p class="note">{{ catchUpText(stats.figures) }}</p>
        </template>
        <p v-if="hasGames" class="figure">
          <span class="heading">{{ text.stats.averageGuesses }}</span>
          <b data-stat="average-guesses">{{ averageText(stats.figures.averageGuesses) }}</b>
        </p>
        <p v-if="hasGames && mode.rows === Infinity" class="figure">
          <span class="heading">{{ text.evasive.bestScore }}</span>
          <b data-stat="best">{{ fewestGuessesText(stats.figures.distribution) ?? averageText() }}</b>
        </p>
        <p v-if="stats.figures.hinted" class="note">
          {{ text.stats.hinted({ count: stats.figures.hinted }) }}
        </p>
        <p v-if="note" class="note">{{ note }}</p>
        <SwitchField v-if="stats.hasRecords" v-model="stats.isOwnOnly" :label="text.stats.ownOnly" />
        <button type="button" class="button" data-action="import" @click="views.open('import')">
          {{ summary.adjustments.records.length > 0 ? text.stats.manageRecords : text.stats.bringRecord }}
        </button>
      </StatsCard>
      <ViewSection v-if="summary.ahead.last" :title="text.ahead.title">
        <p class="note">{{ futureDatesText(summary.ahead) }} {{ text.ahead.notCounted }}</p>
        <button type="button" class="button" @click="views.open('ahead')">{{ text.advice.remove }}</button>
      </ViewSection>
      <ViewSection v-if="hasGames" :title="text.stats.trend">
        <TrendChart v-if="trend.length > 0" :points="trend" />
        <p class="note">
          {{
            trend.length > 0
              ? text.stats.trendNote({ tries: distributionLength(mode) + 1 })
              : text.stats.noTrend
          }}
          {{ stats.hasRecords ? text.stats.ownTrend : '' }}
        </p>
      </ViewSection>
      <DailyProgress
        v-if="hasGames && mode.countsIn === 'dailies' && isClassic(mode)"
        :key="stats.key"
        :games="stats.games"
        :stats="stats.figures"
      />
      <ViewSection v-if="openers.length > 0" :title="text.stats.openers">
        <OpenersTable :openers :language="stats.figures.track.language" />
        <p v-if="mode.countsIn === 'tallies'" class="note">{{ text.stats.recentOnly }}</p>
      </ViewSection>
    </div>
  </ViewDialog>
</template>

<style scoped>
.cards {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;

  & > :deep(*) {
    flex: 1 1 330px;
    min-width: 0;
  }
}

.cards > .track {
  flex-basis: 100%;
  justify-content: start;
  flex-wrap: wrap;
  gap: 4px 12px;
  padding-block: 8px;
}

/* A name such as "2 boards · Daily · English" needs a line of its own in the popup. */
.track :deep(select) {
  flex: 1 1 auto;
  max-width: min(100%, 400px);
}

.figure {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  font-size: 16px;
}
</style>
