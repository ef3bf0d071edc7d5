<script setup lang="ts">
import type { RowReview } from '@/lib/coach/types';
import { reasonText } from '@/lib/coach/wording';
import { text } from '@/lib/text/catalogue';
import KeptWords from '../common/KeptWords.vue';
import TileWord from '../common/TileWord.vue';
import ScoreRing from './ScoreRing.vue';

const props = defineProps<{
  index: number;
  guess: string;
  answer: string;
  /** Missing while the coach is still at work on it. */
  row?: RowReview;
  /** The most answers of any row, which is the bars' full width. */
  most: number;
}>();

// On a linear scale, everything after the first guess would be too thin to see.
const widthOf = (answers: number): string => `${(100 * Math.log(answers + 1)) / Math.log(props.most + 1)}%`;
</script>

<template>
  <section
    class="card stack"
    :aria-label="text.coach.guess({ row: index + 1 })"
    :aria-busy="!row"
    data-review-row
  >
    <div class="top">
      <div class="narrowing">
        <TileWord :word="guess" :answer :style="{ '--tile': `min(30px, 91cqw / ${guess.length})` }" />
        <template v-if="row">
          <div class="bar" aria-hidden="true">
            <span :style="{ width: widthOf(row.before) }" />
            <span class="after" :style="{ width: widthOf(row.after) }" />
          </div>
          <p class="note" role="img" :aria-label="text.coach.narrowedInWords(row)">
            <b>{{ text.coach.narrowed(row) }}</b> {{ text.coach.possible }}
          </p>
        </template>
      </div>
      <template v-if="row">
        <ScoreRing kind="skill" :label="text.coach.skill" :value="row.skill" />
        <ScoreRing kind="luck" :label="text.coach.luck" :value="row.luck" />
      </template>
    </div>
    <p v-if="row" class="why"><KeptWords :text="reasonText(row)" /></p>
    <p v-if="row?.remaining && guess !== answer" class="left note">
      {{ text.coach.left }}
      <span v-for="word in row.remaining" :key="word" translate="no">{{ word }}</span>
    </p>
  </section>
</template>

<style scoped>
.card {
  gap: 8px;
  padding: 12px 14px;
}

.top {
  display: flex;
  align-items: start;
  gap: 10px;
  min-height: 64px;
}

.narrowing {
  display: grid;
  flex: 1;
  gap: 5px;
  container-type: inline-size;

  & b {
    color: var(--text);
  }
}

.bar {
  display: grid;
  margin-top: 2px;

  & span {
    grid-area: 1 / 1;
    height: 7px;
    border: 1px solid var(--edge);
    border-radius: 4px;
    background: var(--absent);
  }

  & .after {
    background: var(--text);
  }
}

.why {
  font-size: 13px;
}

.left {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px;

  & span {
    padding: 1px 6px;
    border-radius: 6px;
    background: var(--raised);
    color: var(--text);
    font-size: 11px;
    font-weight: 600;
    text-transform: uppercase;
  }
}
</style>
