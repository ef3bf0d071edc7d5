<script setup lang="ts">
import { ref } from 'vue';
import type { PlayedGame, RowReview } from '@/lib/coach/types';
import { text } from '@/lib/text/catalogue';
import type { Glossary } from '@/lib/words/definitions';
import TileWord from '../common/TileWord.vue';
import RatingReason from './RatingReason.vue';
import RowOptions from './RowOptions.vue';
import ScoreRing from './ScoreRing.vue';
import WordChips from './WordChips.vue';

const props = defineProps<{
  index: number;
  guess: string;
  game: PlayedGame;
  glossary: Glossary;
  /** Missing while the coach is still at work on it. */
  row?: RowReview;
  /** The most answers of any row, which is the bars' full width. */
  most: number;
}>();

const isOpen = ref(false);

// On a linear scale, everything after the first guess would be too thin to see.
const widthOf = (answers: number): string => `${(100 * Math.log(answers + 1)) / Math.log(props.most + 1)}%`;
</script>

<template>
  <section
    class="card stack"
    :aria-label="text.coach.guess({ row: index + 1 })"
    :aria-busy="!row"
    :data-skill="row?.skill"
    data-review-row
  >
    <div class="top">
      <div class="narrowing">
        <TileWord
          :word="guess"
          :answer="game.answer"
          :style="{ '--tile': `min(30px, 91cqw / ${guess.length})` }"
        />
        <template v-if="row">
          <div class="bar" aria-hidden="true">
            <span :style="{ width: widthOf(row.before) }" />
            <span class="after" :style="{ width: widthOf(row.after) }" />
          </div>
          <p class="note" role="img" :aria-label="text.coach.narrowedInWords(row)">
            {{ text.coach.possible }} <b>{{ text.coach.narrowed(row) }}</b>
          </p>
        </template>
      </div>
      <template v-if="row">
        <ScoreRing kind="skill" :label="text.coach.skill" :value="row.skill" />
        <ScoreRing kind="luck" :label="text.coach.luck" :value="row.luck" />
      </template>
    </div>
    <template v-if="row">
      <RatingReason :rating="row" :language="game.language" />
      <WordChips
        v-if="row.remaining && guess !== game.answer"
        :label="text.coach.left"
        :words="row.remaining"
        :glossary
        :language="game.language"
      />
      <details @toggle="isOpen = $event.newState === 'open'">
        <summary>{{ text.coach.options.title }}</summary>
        <RowOptions v-if="isOpen" :game :glossary :index />
      </details>
    </template>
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
    white-space: nowrap;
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

summary {
  margin-block: -4px;
  padding-block: 4px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 600;
  cursor: pointer;

  [open] > & {
    margin-bottom: 0;
  }
}
</style>
