<script setup lang="ts">
import { computed } from 'vue';
import IconChallenge from '~icons/mdi/account-multiple-outline';
import IconEvasive from '~icons/mdi/run-fast';
import IconBoards from '~icons/mdi/view-grid-outline';
import IconArchive from '~icons/mdi/calendar-month-outline';
import IconNext from '~icons/mdi/chevron-right';
import IconReview from '~icons/mdi/school-outline';
import { LANGUAGE_CODES, LANGUAGE_NAMES, languageOf, lengthsIn, type WordLength } from '@/lib/game/language';
import { BOARDS_KINDS } from '@/lib/game/rules';
import { modeOf } from '@/lib/modes';
import { dailyToday } from '@/lib/stats/today';
import { text } from '@/lib/text/catalogue';
import { useClock } from '@/stores/page/clock';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useFigures } from '@/stores/progress/figures';
import { useSettings } from '@/stores/settings/settings';
import ChoiceField from '../common/ChoiceField.vue';
import SelectField from '../common/SelectField.vue';
import ViewDialog from '../common/ViewDialog.vue';
import ProgressMark from '../today/ProgressMark.vue';
import { openGame } from './open-game';

const game = useGame();
const settings = useSettings();
const views = useViews();
const figures = useFigures();
const clock = useClock();
const WAYS = { evasive: IconEvasive, archive: IconArchive, challenge: IconChallenge, elsewhere: IconReview };

const sizes = computed(() =>
  BOARDS_KINDS.map((kind) => {
    const daily = figures.revealed && dailyToday(figures.revealed, game.puzzleIn(kind), clock.today);
    return { kind, played: daily?.progress === 'new' ? undefined : daily };
  }),
);

function practiseAt(practiceLength: WordLength): void {
  void settings.change({ practiceLength });
  void game.choose('practice');
}
</script>

<template>
  <ViewDialog :title="text.header.games">
    <SelectField
      class="card language"
      name="language"
      :model-value="game.language"
      :label="text.more.language"
      :choices="LANGUAGE_CODES"
      :name-of="(code) => LANGUAGE_NAMES[code]"
      :language-of
      @update:model-value="game.chooseLanguage"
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
            v-for="{ kind, played } in sizes"
            :key="kind"
            type="button"
            class="button"
            :data-action="kind"
            :data-progress="played?.progress ?? 'new'"
            @click="openGame({ kind })"
          >
            <ProgressMark v-if="played" :progress="played.progress" />
            {{ modeOf({ kind }).name() }}
            <span v-if="played" class="unseen">{{ text.today.progress({ ...played }) }}</span>
          </button>
        </div>
      </div>
      <button
        v-for="(icon, way) in WAYS"
        :key="way"
        type="button"
        class="way"
        :data-action="way"
        @click="way === 'evasive' ? openGame({ kind: way }) : views.open(way)"
      >
        <component :is="icon" aria-hidden="true" />
        <span>
          <b>{{ text.more[way].title }}</b>
          <span class="note">{{ text.more[way].note }}</span>
        </span>
        <IconNext aria-hidden="true" />
      </button>
    </section>
    <ChoiceField
      v-if="lengthsIn(game.language).length > 1"
      class="card"
      :model-value="settings.values.practiceLength"
      :label="text.more.length"
      :choices="lengthsIn(game.language)"
      :name-of="String"
      :note="text.more.lengthNote"
      @update:model-value="practiseAt"
    />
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

  & .button {
    gap: 4px;
    padding-inline: 4px;
    --mark: 15px;
  }

  & > svg {
    color: var(--text-soft);
    font-size: 19px;
  }
}
</style>
