<script setup lang="ts">
import { computed } from 'vue';
import { useReview } from '@/composables/coach/review';
import type { PlayedGame } from '@/lib/coach/types';
import { text } from '@/lib/text/catalogue';
import CoachGame from './CoachGame.vue';
import GuessReview from './GuessReview.vue';
import ReviewVerdict from './ReviewVerdict.vue';

const props = defineProps<{ game: PlayedGame }>();
const review = useReview(props.game);

const progress = computed(() => review.current?.progress ?? 0);
const most = computed(() => Math.max(1, ...(review.current?.rows ?? []).map((row) => row?.before ?? 0)));
</script>

<template>
  <div class="stack review" :data-review="progress === 1 ? 'done' : 'working'">
    <progress v-if="progress < 1 && !review.failure" :value="progress" :aria-label="text.coach.working" />
    <p role="status" :class="review.failure ? 'error' : 'unseen'">
      {{
        review.failure ? text.coach.failed({ cause: review.failure }) : progress === 1 ? text.coach.done : ''
      }}
    </p>
    <ReviewVerdict
      v-if="!review.failure && game.guesses.length > 0"
      :language="game.language"
      :review="review.current"
      :answer="game.answer"
    />
    <GuessReview
      v-for="(guess, index) in game.guesses"
      :key="index"
      :index
      :guess
      :game
      :glossary="review.glossary"
      :row="review.current?.rows[index]"
      :most
    />
    <CoachGame v-if="review.current?.coachGame" :game :coach-game="review.current.coachGame" />
    <p v-if="progress === 1" class="note">
      {{ review.current?.answerIsListed ? '' : text.coach.unlisted }} {{ text.coach.meaning }}
    </p>
  </div>
</template>

<style scoped>
.review {
  position: relative;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 330px), 1fr));

  & > :is(.note, .error) {
    grid-column: 1 / -1;
    padding-inline: 6px;
  }
}

progress {
  position: absolute;
  /* It lies over the verdict, which is the first card. */
  grid-area: 1 / 1 / 2 / 2;
  top: 96px;
  left: 25%;
  width: 50%;
  height: 4px;
}
</style>
