<script setup lang="ts">
import IconArchive from '~icons/mdi/calendar-month-outline';
import IconNext from '~icons/mdi/chevron-right';
import IconChallenge from '~icons/mdi/account-multiple-outline';
import { WORD_LENGTHS, type WordLength } from '@/lib/game/language';
import { gameText } from '@/lib/strings/game';
import { moreText } from '@/lib/strings/play';
import { useGame } from '@/stores/game';
import { useSettings } from '@/stores/settings';
import { useViews } from '@/stores/views';
import ChoiceField from '../common/ChoiceField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import DifficultyField from './DifficultyField.vue';

const [game, settings, views] = [useGame(), useSettings(), useViews()];
const WAYS = { archive: IconArchive, challenge: IconChallenge };

function practiseAt(practiceLength: WordLength): void {
  void settings.change({ practiceLength });
  void game.choose('practice');
}
</script>

<template>
  <ViewDialog :title="gameText.moreWays">
    <button
      v-for="(icon, way) in WAYS"
      :key="way"
      type="button"
      class="card way"
      :data-action="way"
      @click="views.open(way)"
    >
      <component :is="icon" aria-hidden="true" />
      <span>
        <b>{{ moreText[way].title }}</b>
        <span class="note">{{ moreText[way].note }}</span>
      </span>
      <IconNext aria-hidden="true" />
    </button>
    <section class="card stack">
      <ChoiceField
        :model-value="settings.values.practiceLength"
        :label="moreText.length"
        :choices="WORD_LENGTHS"
        :name-of="String"
        :note="moreText.lengthNote"
        @update:model-value="practiseAt"
      />
      <DifficultyField />
    </section>
    <button type="button" class="button primary" @click="views.close">{{ moreText.play }}</button>
  </ViewDialog>
</template>

<style scoped>
.way {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 14px;
  padding-block: 12px;
  text-align: left;

  &:hover {
    border-color: var(--line);
  }

  & > span {
    display: grid;
  }

  & svg {
    color: var(--text-soft);
    font-size: 19px;
  }
}
</style>
