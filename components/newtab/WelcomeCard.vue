<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import { useWelcome } from '@/stores/progress/welcome';
import WordRules from '../help/WordRules.vue';

const MARKS = ['correct', 'present', 'absent'] as const;

const game = useGame();
const welcome = useWelcome();
</script>

<template>
  <section class="card stack" data-welcome>
    <h2>{{ text.welcome.title }}</h2>
    <p>{{ text.welcome.goal }}</p>
    <ul class="marks">
      <li v-for="mark in MARKS" :key="mark">
        <span class="tile" :data-state="mark" aria-hidden="true" translate="no">{{
          text.welcome.marks[mark].letter
        }}</span>
        {{ text.welcome.marks[mark].says }}
      </li>
    </ul>
    <WordRules v-if="game.puzzle.language !== 'en'" class="note" :language="game.puzzle.language" />
    <p v-if="welcome.needsPinning" class="note" data-pinning>{{ text.welcome.pin }}</p>
    <button type="button" class="button" data-action="played-before" @click="welcome.openImport">
      {{ text.welcome.playedBefore }}
    </button>
  </section>
</template>

<style scoped>
h2 {
  font-size: 16px;
  font-weight: 800;
}

p:first-of-type {
  margin-top: -6px;
}

.marks {
  display: grid;
  gap: 7px;
  font-size: 13px;
  --tile: 30px;
}

.marks li {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 10px;
}
</style>
