<script setup lang="ts">
import { computed } from 'vue';
import type { Review } from '@/lib/coach/types';
import { mainLessonOf, verdictText } from '@/lib/coach/wording';
import type { Language } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import KeptWords from '../common/KeptWords.vue';
import ScoreRing from './ScoreRing.vue';

const props = defineProps<{ review?: Review; answer: string; language: Language }>();

const lesson = computed(() => props.review && mainLessonOf(props.review, props.answer, props.language));
</script>

<template>
  <section class="card stack" :aria-label="text.coach.summary" :aria-busy="!review?.summary">
    <template v-if="review?.summary && lesson">
      <div class="verdict" data-review-summary>
        <ScoreRing kind="skill" :label="text.coach.skill" :value="review.summary.skill" />
        <ScoreRing kind="luck" :label="text.coach.luck" :value="review.summary.luck" />
        <p>{{ verdictText(review.summary.skill, review.summary.luck) }}</p>
      </div>
      <div class="lesson" data-lesson>
        <h3><KeptWords :text="lesson.title" /></h3>
        <p v-if="lesson.advice"><KeptWords :text="lesson.advice" :suggestion="lesson.best" /></p>
      </div>
    </template>
    <p v-else class="note waiting">{{ text.coach.working }}</p>
  </section>
</template>

<style scoped>
/* About the room that the verdict will take, so that the rows hardly move when it comes. */
.card {
  gap: 10px;
  min-height: 176px;
  padding: 14px;
}

.waiting {
  padding-top: 60px;
  text-align: center;
}

.verdict {
  display: flex;
  align-items: center;
  gap: 14px;
  font-weight: 600;
  --ring: 52px;
}

.lesson {
  display: grid;
  gap: 2px;
  font-size: 13px;

  & h3 {
    font-size: 14px;
  }
}
</style>
