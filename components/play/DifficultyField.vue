<script setup lang="ts">
import { computed } from 'vue';
import { DIFFICULTIES, isEasier } from '@/lib/game/difficulty';
import { gameText } from '@/lib/strings/game';
import { difficultyText } from '@/lib/strings/play';
import { useGame } from '@/stores/game';
import { useSettings } from '@/stores/settings';
import ChoiceField from '../common/ChoiceField.vue';

const [game, settings] = [useGame(), useSettings()];
const shown = computed(() => (game.underWay ? game.difficulty : settings.values.difficulty));
const note = computed(() =>
  [difficultyText.rules[shown.value], game.underWay ? difficultyText.underWay : ''].join(' '),
);
</script>

<template>
  <ChoiceField
    :model-value="shown"
    :label="difficultyText.label"
    :choices="DIFFICULTIES"
    :name-of="(choice) => gameText.difficulties[choice]"
    :is-disabled="(choice) => game.underWay && isEasier(shown, choice)"
    :note
    @update:model-value="game.chooseDifficulty"
  />
</template>
