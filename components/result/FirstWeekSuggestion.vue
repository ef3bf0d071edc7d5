<script setup lang="ts">
import { computed } from 'vue';
import IconNext from '~icons/mdi/chevron-right';
import { suggestionFor } from '@/lib/stats/suggestions';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useViews } from '@/stores/page/views';
import { useFigures } from '@/stores/progress/figures';
import { openGame } from '../play/open-game';

const clock = useClock();
const figures = useFigures();
const views = useViews();

const suggestion = computed(() => figures.revealed && suggestionFor(figures.revealed, clock.today));

const OPENERS = {
  boards: () => openGame({ kind: 'boards-2' }),
  evasive: () => openGame({ kind: 'evasive' }),
  archive: () => views.open('archive'),
  language: () => views.open('more'),
};
</script>

<template>
  <button v-if="suggestion" type="button" :data-try="suggestion" @click="OPENERS[suggestion]()">
    {{ text.result.suggestions[suggestion] }}<IconNext aria-hidden="true" />
  </button>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  align-self: center;
  min-height: 24px;
  margin-top: calc(4px - var(--card-gap));
  font-size: 12px;
  font-weight: 700;
  text-decoration: underline;
  text-underline-offset: 2px;

  /* In a window this short, the board needs the room. */
  @media (height < 400px) {
    display: none;
  }
}

svg {
  flex: none;
}
</style>
