<script setup lang="ts">
import { LANGUAGE_NAMES } from '@/lib/game/language';
import { SHORTCUTS, type Shortcut } from '@/lib/input/keys';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import KeptWords from '../common/KeptWords.vue';
import TileWord from '../common/TileWord.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import TermList from './TermList.vue';
import WordRules from './WordRules.vue';

const game = useGame();
const settings = useSettings();
const keys = [
  ...Object.entries(SHORTCUTS).map(([name, key]) => ({
    term: key,
    meaning: text.help.shortcuts[name as Shortcut],
  })),
  text.help.digits,
  text.help.blank,
  text.help.escape,
  text.help.arrows,
];
</script>

<template>
  <ViewDialog :title="text.help.title">
    <section class="card stack">
      <p>{{ text.help.rules }}</p>
      <figure v-for="{ word, answer, says } in text.help.examples" :key="word">
        <TileWord :word :answer :language="textLanguage()" />
        <figcaption><KeptWords :text="says" /></figcaption>
      </figure>
    </section>
    <ViewSection :title="text.help.wordRules.title({ language: LANGUAGE_NAMES[game.puzzle.language] })">
      <WordRules class="rules" :language="game.puzzle.language" />
    </ViewSection>
    <ViewSection :title="text.help.ways">
      <TermList :terms="Object.values(text.help.waysList)" />
      <p class="note">{{ text.help.waysNote }}</p>
    </ViewSection>
    <ViewSection :title="text.help.after"
      ><TermList :terms="Object.values(text.help.afterList)"
    /></ViewSection>
    <ViewSection :title="text.help.keys">
      <TermList :terms="keys" are-keys />
      <p class="note">{{ text.help.reader }}</p>
      <p v-if="!settings.values.shortcuts" class="note">{{ text.help.keysOff }}</p>
    </ViewSection>
  </ViewDialog>
</template>

<style scoped>
figure {
  display: grid;
  gap: 5px;
  font-size: 13px;
  --tile: 36px;
}

.rules {
  font-size: 13px;
}
</style>
