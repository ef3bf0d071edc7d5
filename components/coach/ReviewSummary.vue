<script setup lang="ts">
import { computed } from 'vue';
import type { Review } from '@/lib/coach/types';
import type { Game } from '@/lib/game/game';
import { coachText } from '@/lib/strings/coach';
import TileWord from '../common/TileWord.vue';
import ViewSection from '../common/ViewSection.vue';
import ScoreRing from './ScoreRing.vue';

const props = defineProps<{ game: Game; summary: NonNullable<Review['summary']>; coachGame?: string[] }>();

const boards = computed(() => [
  { player: coachText.you, guesses: props.game.guesses },
  ...(props.coachGame ? [{ player: coachText.coach, guesses: props.coachGame }] : []),
]);
</script>

<template>
  <ViewSection :title="coachText.summary" data-review-summary>
    <div class="verdict">
      <ScoreRing kind="skill" :label="coachText.skill" :value="summary.skill" />
      <ScoreRing kind="luck" :label="coachText.luck" :value="summary.luck" />
      <p>{{ coachText.verdict(summary.skill, summary.luck) }}</p>
    </div>
    <div class="boards" :style="{ '--length': game.length }">
      <figure v-for="{ player, guesses } in boards" :key="player">
        <figcaption>{{ coachText.score(player, guesses.length, guesses.at(-1) === game.answer) }}</figcaption>
        <TileWord v-for="(word, row) in guesses" :key="row" :word :answer="game.answer" />
      </figure>
    </div>
    <p class="note">{{ coachText.meaning }}</p>
  </ViewSection>
</template>

<style scoped>
.verdict {
  display: flex;
  align-items: center;
  gap: 14px;
  font-weight: 600;
  --ring: 60px;
}

.boards {
  display: flex;
  justify-content: space-between;
  container-type: inline-size;
}

figure {
  display: grid;
  align-content: start;
  gap: 3px;
  --tile: calc(47cqw / (var(--length) * 1.1 - 0.1));
}

figcaption {
  font-weight: 700;
}
</style>
