<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { copyText } from '@/lib/browser/clipboard';
import type { Leaderboard } from '@/lib/import/chat';
import { DATE_RANGES, type DateRange } from '@/lib/import/friends';
import { gameText, standingsText } from '@/lib/import/wording';
import { text } from '@/lib/text/catalogue';
import { averageText } from '@/lib/text/phrases';
import ChoiceField from '../common/ChoiceField.vue';
import CopyBox from '../common/CopyBox.vue';
import ViewSection from '../common/ViewSection.vue';
import GameField from './GameField.vue';

const props = defineProps<{ tables: Leaderboard[] }>();

// Drawing a row for each of thousands of senders would freeze the page.
const MOST_ROWS = 50;

const games = props.tables.map((table) => table.game);
const chosen = ref(games[0]?.id ?? '');
const table = computed(() => props.tables.find((one) => one.game.id === chosen.value));
const game = computed(() => (table.value ? gameText(table.value.game) : ''));
const range = ref<DateRange>('all');
const standings = computed(() => table.value?.standings[range.value] ?? []);
const rows = computed(() => standings.value.slice(0, MOST_ROWS));
const asText = computed(() => standingsText(game.value, range.value, rows.value));
const isCopied = ref<boolean>();
watch(asText, () => (isCopied.value = undefined));

async function copy(): Promise<void> {
  isCopied.value = await copyText(asText.value);
}
</script>

<template>
  <ViewSection :title="games.length > 1 ? text.friends.title : text.friends.titleIn({ game })" data-friends>
    <GameField
      v-if="games.length > 1"
      v-model="chosen"
      name="friends-game"
      :label="text.friends.game"
      :games
    />
    <ChoiceField
      v-model="range"
      :label="text.friends.period"
      :choices="DATE_RANGES"
      :name-of="(name) => text.friends.periods[name]"
    />
    <div class="scroller" tabindex="0" role="region" :aria-label="text.friends.title">
      <table>
        <thead>
          <tr>
            <th v-for="column in text.friends.columns" :key="column" class="note" scope="col">
              {{ column }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in rows" :key="row.name">
            <th scope="row" translate="no">
              <bdi>{{ row.name }}</bdi>
            </th>
            <td>{{ row.played }}</td>
            <td>{{ row.played > 0 ? row.winRate : averageText() }}</td>
            <td>{{ averageText(row.averageGuesses) }}</td>
            <td>{{ row.maxStreak }}</td>
            <td>{{ row.daysWon }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="rows.length < standings.length" class="note" data-top>
      {{ text.friends.top({ shown: rows.length, count: standings.length }) }}
    </p>
    <p class="note">{{ text.friends.about }}</p>
    <button type="button" class="button" data-action="copy-table" @click="copy">
      {{ text.friends.copy }}
    </button>
    <CopyBox v-if="isCopied === false" :label="text.friends.copyLabel" :text="asText" />
    <p role="status" class="note">
      {{ isCopied === undefined ? '' : text.common[isCopied ? 'copied' : 'copyRefused'] }}
    </p>
  </ViewSection>
</template>

<style scoped>
/* Only under a large font. */
.scroller {
  overflow-x: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 5px 0 5px 6px;
  text-align: right;

  &:first-child {
    width: 30%;
    padding-left: 0;
    text-align: left;
    overflow-wrap: anywhere;
  }
}

thead th {
  font-size: 11px;
  font-weight: 400;
  line-height: 1.2;
  vertical-align: bottom;
}

tbody tr {
  border-top: 1px solid var(--edge);
}

td:last-child {
  font-weight: 700;
}
</style>
