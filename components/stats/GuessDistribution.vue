<script setup lang="ts">
import { computed } from 'vue';
import { CLASSIC, type Rules } from '@/lib/game/rules';
import type { Stats } from '@/lib/stats/stats';
import { text } from '@/lib/text/catalogue';

const props = defineProps<{ stats: Stats; rules: Rules }>();

// A win takes a guess for each board at least. With no last row, the bars end at the longest win.
const bars = computed(() => {
  const { distribution } = props.stats;
  const longest = Math.max(CLASSIC.rows, distribution.findLastIndex(Boolean) + 1);
  return [...distribution.entries()].slice(
    props.rules.boards - 1,
    props.rules.rows === Infinity ? longest : undefined,
  );
});
const most = computed(() => Math.max(1, ...props.stats.distribution));
</script>

<template>
  <ol :aria-label="text.stats.distribution">
    <li v-for="[row, wins] in bars" :key="row">
      <span class="unseen">{{
        text.stats.bar({ guesses: row + 1, wins, isLatest: stats.latestWin === row + 1 })
      }}</span>
      <span class="guesses" aria-hidden="true">{{ row + 1 }}</span>
      <span
        class="bar"
        :class="{ latest: stats.latestWin === row + 1 }"
        :style="{ '--share': wins / most }"
        aria-hidden="true"
        >{{ wins }}</span
      >
    </li>
  </ol>
</template>

<style scoped>
ol {
  display: grid;
  gap: 5px;
  font-size: 12px;
  font-weight: 700;
}

li {
  display: grid;
  grid-template-columns: 20px 1fr;
  align-items: center;
}

.bar {
  width: calc(22px + (100% - 22px) * var(--share));
  min-width: fit-content;
  padding: 0 6px;
  border: 1px solid var(--edge);
  border-radius: 5px;
  background: var(--absent);
  color: var(--on-absent);
  line-height: 17px;
  text-align: right;
}

.latest {
  background: var(--correct);
  color: var(--on-correct);
}
</style>
