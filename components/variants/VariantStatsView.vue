<script setup lang="ts">
import { computed, ref } from 'vue';
import { variantFigures } from '@/composables/variant-figures';
import type { VariantName } from '@/lib/game/variants';
import { text } from '@/lib/text/catalogue';
import { averageText } from '@/lib/text/phrases';
import { bestText } from '@/lib/text/variant-stats';
import { useGame } from '@/stores/play/game';
import { useVariantRecord } from '@/stores/progress/variants';
import ChoiceField from '../common/ChoiceField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import StatsCard from '../stats/StatsCard.vue';

const game = useGame();
const record = useVariantRecord();

// The mode is fixed on opening: another page may change the board behind the view.
const { mode, modeName } = game;
const shown = ref(modeName);
const daily = modeName.replace('-practice', '') as VariantName;
const choices = [...new Set([daily, mode.variant?.endless ?? daily])];

const puzzle = computed(() => game.puzzleIn(shown.value));
const stats = computed(() => record.statsOf(puzzle.value));
const figures = computed(() => variantFigures(puzzle.value, stats.value));
const best = computed(() => bestText(stats.value));
</script>

<template>
  <ViewDialog v-if="record.isLoaded" :title="text.stats.title">
    <ChoiceField
      v-if="choices.length > 1"
      v-model="shown"
      class="choice"
      :label="text.boards.statsOf"
      :choices
      :name-of="(name) => (name === daily ? text.modes.daily.name : text.modes.practice.name)"
    />
    <StatsCard heading="h3" v-bind="figures">
      <p class="figure">
        <span class="heading">{{ text.stats.averageGuesses }}</span>
        <b data-stat="average-guesses">{{ averageText(figures.stats.averageGuesses) }}</b>
      </p>
      <p v-if="mode.rows === Infinity" class="figure">
        <span class="heading">{{ text.evasive.bestScore }}</span>
        <b data-stat="best">{{ best ?? averageText() }}</b>
      </p>
      <p v-if="mode.statsNote" class="note">{{ mode.statsNote() }}</p>
    </StatsCard>
  </ViewDialog>
</template>

<style scoped>
.choice {
  padding-inline: 6px;
}

.figure {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  font-size: 16px;
}
</style>
