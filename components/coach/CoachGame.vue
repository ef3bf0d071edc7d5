<script setup lang="ts">
import type { PlayedGame, Review } from '@/lib/coach/types';
import { CLASSIC } from '@/lib/game/rules';
import { text } from '@/lib/text/catalogue';
import { scoreText } from '@/lib/text/phrases';
import TileWord from '../common/TileWord.vue';
import ViewSection from '../common/ViewSection.vue';

const props = defineProps<{ game: PlayedGame; coachGame: NonNullable<Review['coachGame']> }>();

const captionOf = (player: string, guesses: readonly string[]): string =>
  text.coach.score({
    player,
    score: scoreText(guesses.at(-1) === props.game.answer, guesses.length, CLASSIC.rows),
  });
</script>

<template>
  <ViewSection :title="text.coach.sideBySide">
    <div class="boards" :style="{ '--length': game.length }">
      <figure>
        <figcaption>{{ captionOf(text.coach.you, game.guesses) }}</figcaption>
        <TileWord v-for="(word, row) in game.guesses" :key="row" :word :answer="game.answer" />
      </figure>
      <figure>
        <figcaption>
          {{
            captionOf(
              text.coach.coach,
              coachGame.map(({ word }) => word),
            )
          }}
        </figcaption>
        <TileWord
          v-for="({ word, isFamiliar }, row) in coachGame"
          :key="row"
          :word
          :answer="game.answer"
          :data-suggestion="isFamiliar ? word : undefined"
        />
      </figure>
    </div>
  </ViewSection>
</template>

<style scoped>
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
