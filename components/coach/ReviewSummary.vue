<script setup lang="ts">
import { computed } from 'vue';
import type { Review } from '@/lib/coach/types';
import { verdictText } from '@/lib/coach/wording';
import type { Game } from '@/lib/game/game';
import { modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { scoreText } from '@/lib/text/phrases';
import TileWord from '../common/TileWord.vue';
import ViewSection from '../common/ViewSection.vue';
import ScoreRing from './ScoreRing.vue';

const props = defineProps<{ game: Game; summary: NonNullable<Review['summary']>; coachGame?: string[] }>();

const boards = computed(() => [
  { player: text.coach.you, guesses: props.game.guesses },
  ...(props.coachGame ? [{ player: text.coach.coach, guesses: props.coachGame }] : []),
]);

const scoreOf = (guesses: string[]): string =>
  scoreText(guesses.at(-1) === props.game.answer, guesses.length, modeOf(props.game).rows);
</script>

<template>
  <ViewSection :title="text.coach.summary" data-review-summary>
    <div class="verdict">
      <ScoreRing kind="skill" :label="text.coach.skill" :value="summary.skill" />
      <ScoreRing kind="luck" :label="text.coach.luck" :value="summary.luck" />
      <p>{{ verdictText(summary.skill, summary.luck) }}</p>
    </div>
    <div class="boards" :style="{ '--length': game.length }">
      <figure v-for="{ player, guesses } in boards" :key="player">
        <figcaption>{{ text.coach.score({ player, score: scoreOf(guesses) }) }}</figcaption>
        <TileWord v-for="(word, row) in guesses" :key="row" :word :answer="game.answer" />
      </figure>
    </div>
    <p class="note">{{ text.coach.meaning }}</p>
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
