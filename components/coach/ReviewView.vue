<script setup lang="ts">
import { computed } from 'vue';
import { useReview } from '@/composables/review';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import ViewDialog from '../common/ViewDialog.vue';
import GuessReview from './GuessReview.vue';
import ReviewSummary from './ReviewSummary.vue';

// The game is fixed on opening: midnight or another page may change the board behind the view.
const { current, over } = useGame();
const game = over ? current : undefined;
const review = useReview(game);

const progress = computed(() => review.current?.progress ?? 0);
const most = computed(() => Math.max(1, ...(review.current?.rows ?? []).map((row) => row?.before ?? 0)));
</script>

<template>
  <ViewDialog :title="text.coach.title" tall>
    <template #top>
      <div class="progress">
        <progress v-if="progress < 1 && !review.failure" :value="progress" :aria-label="text.coach.working" />
      </div>
    </template>
    <p role="status" :class="review.failure ? 'error' : 'unseen'">
      {{
        review.failure ? text.coach.failed({ cause: review.failure }) : progress === 1 ? text.coach.done : ''
      }}
    </p>
    <template v-if="game">
      <GuessReview
        v-for="(guess, index) in game.guesses"
        :key="index"
        :index
        :guess
        :answer="game.answer"
        :row="review.current?.rows[index]"
        :most
      />
      <ReviewSummary
        v-if="review.current?.summary"
        :game
        :summary="review.current.summary"
        :coach-game="review.current.coachGame"
      />
      <p v-if="review.current?.answerIsListed === false" class="note">{{ text.coach.unlisted }}</p>
    </template>
  </ViewDialog>
</template>

<style scoped>
.progress {
  display: flex;
  flex: none;
  height: 4px;
  margin: -2px 16px 0;
}

progress {
  flex: 1;
  height: 100%;
}
</style>
