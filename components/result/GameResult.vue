<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useActions } from '@/composables/play/actions';
import { useNextGame } from '@/composables/play/onward';
import { shareResult } from '@/composables/play/share-result';
import { answersOf, resultOf, type Game } from '@/lib/game/game';
import { isClassic } from '@/lib/game/rules';
import { trackKey } from '@/lib/game/track';
import { lastSevenDays } from '@/lib/stats/last-seven-days';
import { text } from '@/lib/text/catalogue';
import { outcomeText } from '@/lib/text/result';
import type { Meaning } from '@/lib/words/definitions';
import { useClock } from '@/stores/page/clock';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useRating } from '@/stores/play/rating';
import { useReveal } from '@/stores/play/reveal';
import { useFigures } from '@/stores/progress/figures';
import { useMilestones } from '@/stores/progress/milestones';
import { useToday } from '@/stores/progress/today';
import BackupPrompt from '../play/BackupPrompt.vue';
import { openGame } from '../play/open-game';
import FirstWeekSuggestion from './FirstWeekSuggestion.vue';
import LastSevenDays from './LastSevenDays.vue';
import MilestoneFlourish from './MilestoneFlourish.vue';
import MilestoneRibbon from './MilestoneRibbon.vue';
import ResultActions from './ResultActions.vue';
import ResultDetails from './ResultDetails.vue';
import ResultOutcome from './ResultOutcome.vue';
import StreakFigure from './StreakFigure.vue';
import WordMeanings from './WordMeanings.vue';
import './result-card.css';

const props = defineProps<{ finished: Game; meanings: Meaning[] }>();

const game = useGame();
const reveal = useReveal();
const figures = useFigures();
const milestones = useMilestones();
const rating = useRating();
const clock = useClock();
const views = useViews();
const today = useToday();
const actions = useActions();
const onward = useNextGame();

const isWon = computed(() => resultOf(props.finished)?.won === true);
const hasBoard = computed(() => props.finished.guesses.length > 0);
const streak = computed(() => (isWon.value && figures.shown?.currentStreak) || 0);
const days = computed(
  () =>
    props.finished.date &&
    figures.revealed &&
    lastSevenDays(figures.revealed, trackKey(props.finished), clock.today),
);
const missedWords = computed(() =>
  game.mode.boards > 1
    ? answersOf(props.finished).filter((word) => !props.finished.guesses.includes(word))
    : [],
);
const footnote = computed(() =>
  [props.finished.hinted && text.modes.practice.hinted, onward.value.note].filter(Boolean).join(' · '),
);

const isFlawless = computed(() => props.finished.kind === 'daily' && rating.current?.isFlawless);
const showsFlourish = ref(false);
watch(
  () => reveal.hasJustEnded && (milestones.reached.length > 0 || isFlawless.value),
  (isDue) => (showsFlourish.value = Boolean(isDue) && milestones.claimFlourish()),
  { immediate: true },
);
</script>

<template>
  <div class="card result-card" :class="{ arriving: reveal.hasJustEnded }">
    <MilestoneRibbon v-if="isFlawless" class="flawless" :milestones="[{ kind: 'flawless' }]" />
    <MilestoneRibbon v-if="milestones.reached.length > 0" :milestones="milestones.reached" />
    <div class="lead">
      <ResultOutcome :headline="outcomeText(finished, game.mode)"><ResultDetails :finished /></ResultOutcome>
      <StreakFigure v-if="streak > 0 && game.mode.countsIn" :count="streak" :kind="game.mode.countsIn" />
    </div>
    <LastSevenDays v-if="days" :days :current="finished.date" />
    <WordMeanings v-if="meanings.length > 0" :meanings :missed="missedWords" />
    <ResultActions
      :has-board
      :is-classic="isClassic(game.mode)"
      :has-other-forms="isClassic(game.mode) || today.isComplete"
      :next-label="onward.label"
      :leads-on="!isWon || !hasBoard || (onward.puzzle !== undefined && today.next !== undefined)"
      @share="shareResult(finished)"
      @share-otherwise="views.open('share')"
      @review="views.open('review')"
      @next="onward.puzzle ? openGame(onward.puzzle) : actions.practise()"
    />
    <p class="note footnote">
      <BackupPrompt>{{ footnote }}</BackupPrompt>
    </p>
    <FirstWeekSuggestion v-if="finished.kind === 'daily' && game.isToday" />
    <MilestoneFlourish v-if="showsFlourish" @done="showsFlourish = false" />
  </div>
</template>
