<script setup lang="ts">
import IconChallenge from '~icons/mdi/account-multiple-outline';
import IconEvasive from '~icons/mdi/run-fast';
import IconBoards from '~icons/mdi/view-grid-outline';
import IconArchive from '~icons/mdi/calendar-month-outline';
import IconNext from '~icons/mdi/chevron-right';
import IconReview from '~icons/mdi/school-outline';
import {
  LANGUAGE_CODES,
  LANGUAGE_NAMES,
  languageOf,
  lengthsIn,
  type Language,
  type WordLength,
} from '@/lib/game/language';
import { modeOf } from '@/lib/modes';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useSettings } from '@/stores/settings/settings';
import ChoiceField from '../common/ChoiceField.vue';
import SelectField from '../common/SelectField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import { TABLE_LOADERS } from '../views';
import DifficultyField from './DifficultyField.vue';

const game = useGame();
const settings = useSettings();
const views = useViews();
const BOARD_COUNTS = [2, 4, 8] as const;
const WAYS = { evasive: IconEvasive, archive: IconArchive, challenge: IconChallenge, elsewhere: IconReview };

async function play(kind: string): Promise<void> {
  const { table } = modeOf({ kind });
  await Promise.all([table && TABLE_LOADERS[table](), game.load({ mode: kind })]);
  void game.choose(kind);
  views.close();
}

function playIn(language: Language): void {
  void settings.change({ language });
  // A challenge keeps its own language, and would hide the change.
  if (!game.mode.countsIn) void game.choose('daily');
}

function practiseAt(practiceLength: WordLength): void {
  void settings.change({ practiceLength });
  void game.choose('practice');
}
</script>

<template>
  <ViewDialog :title="text.header.moreWays">
    <SelectField
      class="card language"
      name="language"
      :model-value="settings.values.language"
      :label="text.more.language"
      :choices="LANGUAGE_CODES"
      :name-of="(code) => LANGUAGE_NAMES[code]"
      :language-of
      @update:model-value="playIn"
    />
    <section class="card ways">
      <div class="way" role="group" :aria-label="text.more.boards.title">
        <IconBoards aria-hidden="true" />
        <span>
          <b>{{ text.more.boards.title }}</b>
          <span class="note">{{ text.more.boards.note }}</span>
        </span>
        <div class="buttons">
          <button
            v-for="count in BOARD_COUNTS"
            :key="count"
            type="button"
            class="button"
            :data-action="`boards-${count}`"
            @click="play(`boards-${count}`)"
          >
            {{ text.boards.name({ count }) }}
          </button>
        </div>
      </div>
      <button
        v-for="(icon, way) in WAYS"
        :key="way"
        type="button"
        class="way"
        :data-action="way"
        @click="way === 'evasive' ? play(way) : views.open(way)"
      >
        <component :is="icon" aria-hidden="true" />
        <span>
          <b>{{ text.more[way].title }}</b>
          <span class="note">{{ text.more[way].note }}</span>
        </span>
        <IconNext aria-hidden="true" />
      </button>
    </section>
    <section class="card stack">
      <ChoiceField
        v-if="lengthsIn(settings.values.language).length > 1"
        :model-value="settings.values.practiceLength"
        :label="text.more.length"
        :choices="lengthsIn(settings.values.language)"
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
.language {
  padding-block: 8px;
}

.ways {
  display: grid;
  padding: 0;
  overflow: clip;
}

.way + .way {
  border-top: 1px solid var(--raised);
}

.way {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 8px 14px;
  padding: 8px 16px;
  text-align: left;
  outline-offset: -4px;

  &:is(button):hover {
    background: var(--raised);
  }

  & > span {
    display: grid;
  }

  & .buttons {
    grid-column: 1 / -1;
    margin-bottom: 3px;
  }

  & svg {
    color: var(--text-soft);
    font-size: 19px;
  }
}
</style>
