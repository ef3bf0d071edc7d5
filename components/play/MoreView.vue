<script setup lang="ts">
import IconChallenge from '~icons/mdi/account-multiple-outline';
import IconArchive from '~icons/mdi/calendar-month-outline';
import IconNext from '~icons/mdi/chevron-right';
import IconReview from '~icons/mdi/school-outline';
import { WORD_LENGTHS, type WordLength } from '@/lib/game/language';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import ChoiceField from '../common/ChoiceField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import DifficultyField from './DifficultyField.vue';

const game = useGame();
const settings = useSettings();
const views = useViews();
const WAYS = { archive: IconArchive, challenge: IconChallenge, elsewhere: IconReview };

function practiseAt(practiceLength: WordLength): void {
  void settings.change({ practiceLength });
  void game.choose('practice');
}
</script>

<template>
  <ViewDialog :title="text.header.moreWays">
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
        <b>{{ text.more[way].title }}</b>
        <span class="note">{{ text.more[way].note }}</span>
      </span>
      <IconNext aria-hidden="true" />
    </button>
    <section class="card stack">
      <ChoiceField
        :model-value="settings.values.practiceLength"
        :label="text.more.length"
        :choices="WORD_LENGTHS"
        :name-of="String"
        :note="text.more.lengthNote"
        @update:model-value="practiseAt"
      />
      <DifficultyField />
    </section>
    <button type="button" class="button primary" @click="views.close">{{ text.more.play }}</button>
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
