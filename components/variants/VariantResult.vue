<script setup lang="ts">
import { useMeanings } from '@/composables/meanings';
import { useResult } from '@/composables/result';
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import { useVariantRecord } from '@/stores/progress/variants';
import ResultCard from '../result/ResultCard.vue';
import WordMeaning from '../result/WordMeaning.vue';

const game = useGame();
const record = useVariantRecord();
const meanings = useMeanings();

const { footnote, next, share } = useResult(() => {
  const count = record.current?.currentStreak ?? 0;
  return count > 0 ? text.result.streaks[game.puzzle.date ? 'dailies' : 'tallies']({ count }) : '';
});
</script>

<template>
  <ResultCard
    v-if="meanings"
    :has-board="game.guesses.length > 0"
    :next-label="next.label"
    :footnote
    @share="share"
    @next="next.go()"
  >
    <div
      class="words"
      :class="{ several: meanings.length > 2, bare: !meanings.some(({ definition }) => definition) }"
      role="group"
      :aria-label="text.help.afterList.meaning.term"
      :tabindex="meanings.length > 2 ? 0 : undefined"
    >
      <WordMeaning v-for="meaning in meanings" :key="meaning.word" :meaning />
    </div>
  </ResultCard>
</template>

<style scoped>
.words {
  display: grid;
  gap: 3px 18px;
}

.several {
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  max-height: calc(100vh - 290px);
  min-height: 34px;
  overflow-y: auto;
  scrollbar-width: thin;

  & .word {
    font-size: 12px;
  }

  & :deep(b) {
    font-size: 13px;
  }
}

.bare {
  display: flex;
  flex-wrap: wrap;
  place-content: center;
}
</style>
