<script setup lang="ts">
import { computed } from 'vue';
import type { SharedGame } from '@/lib/import/games';
import { gameText } from '@/lib/import/wording';
import ChoiceField from '../common/ChoiceField.vue';

const props = defineProps<{ label: string; name: string; games: SharedGame[] }>();
const chosen = defineModel<string>({ required: true });

// As many as fit side by side in the popup.
const MOST_LETTERS = 32;

const names = computed(() => new Map(props.games.map((game) => [game.id, gameText(game)])));
const choices = computed(() => [...names.value.keys()]);
const nameOf = (id: string): string => names.value.get(id) ?? id;
const fitsInRow = computed(() => choices.value.map(nameOf).join('  ').length <= MOST_LETTERS);
</script>

<template>
  <ChoiceField v-if="fitsInRow" v-model="chosen" :label :choices :name-of />
  <label v-else class="field">
    {{ label }}
    <select v-model="chosen" class="input" :name>
      <option v-for="id in choices" :key="id" :value="id">{{ nameOf(id) }}</option>
    </select>
  </label>
</template>
