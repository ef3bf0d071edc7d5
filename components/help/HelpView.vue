<script setup lang="ts">
import { SHORTCUTS, type Shortcut } from '@/lib/input/keys';
import { helpText } from '@/lib/strings/help';
import { useSettings } from '@/stores/settings';
import TileWord from '../common/TileWord.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import TermList from './TermList.vue';

const settings = useSettings();
const keys = [
  ...Object.entries(SHORTCUTS).map(([name, key]) => [key, helpText.shortcuts[name as Shortcut]]),
  helpText.escape,
  helpText.arrows,
];
</script>

<template>
  <ViewDialog :title="helpText.title">
    <section class="card stack">
      <p>{{ helpText.rules }}</p>
      <figure v-for="{ word, answer, says } in helpText.examples" :key="word">
        <TileWord :word :answer />
        <figcaption>{{ says }}</figcaption>
      </figure>
    </section>
    <ViewSection :title="helpText.ways">
      <TermList :terms="helpText.waysList" />
      <p class="note">{{ helpText.waysNote }}</p>
    </ViewSection>
    <ViewSection :title="helpText.after"><TermList :terms="helpText.afterList" /></ViewSection>
    <ViewSection :title="helpText.keys">
      <TermList :terms="keys" are-keys />
      <p v-if="!settings.values.shortcuts" class="note">{{ helpText.keysOff }}</p>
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
</style>
