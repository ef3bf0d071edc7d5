<script setup lang="ts">
import type { Opener } from '@/lib/game/insights';
import { statsText } from '@/lib/strings/stats';

defineProps<{ openers: Opener[] }>();
</script>

<template>
  <table>
    <thead>
      <tr>
        <th v-for="column in statsText.openerColumns" :key="column" class="note" scope="col">{{ column }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="opener in openers" :key="opener.word">
        <th scope="row">{{ opener.word }}</th>
        <td>{{ opener.played }}</td>
        <td>{{ opener.winRate }}</td>
        <td>{{ statsText.average(opener.averageGuesses) }}</td>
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
