<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import ViewDialog from '../common/ViewDialog.vue';
import GameReview from './GameReview.vue';

// The game is fixed on opening: midnight or another page may change the board behind the view.
const { current, over } = useGame();
const game = over ? current : undefined;
</script>

<template>
  <ViewDialog :title="text.coach.title" tall wide>
    <GameReview v-if="game" :game />
  </ViewDialog>
</template>
