<script setup lang="ts">
import { computed } from 'vue';
import { DIFFICULTIES, isEasier } from '@/lib/game/difficulty';
import { isClassic } from '@/lib/game/rules';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import ChoiceField from '../common/ChoiceField.vue';

const game = useGame();
const settings = useSettings();
const isBound = computed(() => game.underWay && isClassic(game.mode));
const shown = computed(() => (isBound.value ? game.difficulty : settings.values.difficulty));
const note = computed(() =>
  [text.difficulty.rules[shown.value], isBound.value ? text.difficulty.underWay : ''].join(' '),
);
</script>

<template>
  <ChoiceField
    :model-value="shown"
    :label="text.difficulty.label"
    :choices="DIFFICULTIES"
    :name-of="(choice) => text.difficulty.names[choice]"
    :is-disabled="(choice) => isBound && isEasier(shown, choice)"
    :note
    @update:model-value="game.chooseDifficulty"
  />
</template>
