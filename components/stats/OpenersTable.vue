<script setup lang="ts">
import type { Opener } from '@/lib/stats/insights';
import { text } from '@/lib/text/catalogue';
import { averageText } from '@/lib/text/phrases';

defineProps<{ openers: Opener[]; language: string }>();
</script>

<template>
  <table>
    <thead>
      <tr>
        <th v-for="column in text.stats.openerColumns" :key="column" class="note" scope="col">
          {{ column }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="opener in openers" :key="opener.word">
        <th scope="row" :lang="language" translate="no">{{ opener.word }}</th>
        <td>{{ opener.played }}</td>
        <td>{{ opener.winRate }}</td>
        <td>{{ averageText(opener.averageGuesses) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 3px 0;
  text-align: right;

  &:first-child {
    text-align: left;
  }
}

thead th {
  font-weight: 400;
}

tbody th {
  letter-spacing: 0.04em;
  text-transform: uppercase;
}
</style>
