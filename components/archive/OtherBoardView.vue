<script setup lang="ts">
import { boardsAfter } from '@/lib/game/boards';
import { answersOf, resultOf, type Game } from '@/lib/game/game';
import { puzzleName } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { dateText } from '@/lib/text/dates';
import { useGame } from '@/stores/play/game';
import { useOtherBoards } from '@/stores/progress/other-boards';
import TileWord from '../common/TileWord.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';

const otherBoards = useOtherBoards();
// The puzzle is fixed on opening, because another page may change the board behind the view.
const { puzzle } = useGame();

function headingOf(game: Game): string {
  const result = resultOf(game);
  const outcome = result ? (result.won ? 'won' : 'lost') : 'unfinished';
  return text.ahead.game({ date: dateText.medium(game.date ?? ''), outcome, guesses: game.guesses.length });
}
</script>

<template>
  <ViewDialog :title="text.otherBoard.title">
    <ViewSection v-for="(game, index) in otherBoards.of(puzzle)" :key="index" :title="headingOf(game)">
      <p class="note">{{ puzzleName(game) }} · {{ text.otherBoard.about }}</p>
      <div class="boards" :class="{ several: answersOf(game).length > 1 }" data-other-board>
        <div
          v-for="{ answer, guesses } in boardsAfter(game.guesses, answersOf(game))"
          :key="answer"
          class="rows"
        >
          <TileWord v-for="(word, row) in guesses" :key="row" :word :answer :language="game.language" />
        </div>
      </div>
    </ViewSection>
  </ViewDialog>
</template>

<style scoped>
.boards {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  justify-content: center;
  gap: 14px;
  --tile: 44px;
}

.several {
  --tile: 24px;
}

.rows {
  display: grid;
  gap: calc(var(--tile) * 0.1);
}
</style>
