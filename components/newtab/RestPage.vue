<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useAdvice } from '@/stores/progress/advice';
import { useFigures } from '@/stores/progress/figures';
import { useSettings } from '@/stores/settings/settings';
import { useSites } from '@/stores/settings/sites';
import { AdviceBanner, SiteLinks } from '../parts';
import GameHeader from '../play/GameHeader.vue';
import StatusMessage from '../play/StatusMessage.vue';
import StatFigures from '../stats/StatFigures.vue';
import StatsCard from '../stats/StatsCard.vue';
import CalendarCard from './CalendarCard.vue';
import ClockAndDate from './ClockAndDate.vue';
import LinksOffer from './LinksOffer.vue';
import RestCard from './RestCard.vue';

/** The popup has the day's card and the main figures alone. */
defineProps<{ isNewTab: boolean }>();

const advice = useAdvice();
const figures = useFigures();
const settings = useSettings();
const sites = useSites();
</script>

<template>
  <div class="rest" :class="{ 'new-tab': isNewTab }" data-rest>
    <GameHeader />
    <main>
      <template v-if="isNewTab">
        <ClockAndDate v-if="settings.values.showClock" class="clock" />
        <SiteLinks v-if="sites.hasAny" />
        <LinksOffer />
      </template>
      <AdviceBanner v-if="advice.current" />
      <StatusMessage />
      <div class="cards">
        <RestCard />
        <aside
          v-if="isNewTab && settings.values.showCalendar"
          class="calendar-side"
          :aria-label="text.newTab.today"
        >
          <CalendarCard />
        </aside>
        <aside v-if="settings.values.showStats && figures.shown" :aria-label="text.newTab.progress">
          <StatsCard
            v-if="isNewTab"
            heading="h2"
            :figures="figures.shown"
            :name="figures.shown.track.kind === 'daily' ? text.stats.title : undefined"
          />
          <StatFigures v-else class="card" :stats="figures.shown" />
        </aside>
      </div>
    </main>
  </div>
</template>

<style scoped>
.rest {
  display: flex;
  flex-direction: column;
  padding: 0 10px 10px;
  --plate: 56px;
  --link-width: 82px;
  --link-alignment: center;
  --figures-width: 246px;
}

main {
  display: flex;
  flex-direction: column;
  width: min(100%, 1012px);
  margin: auto;
  padding-bottom: 30px;

  & > .banner.banner {
    position: static;
    align-self: center;
    max-width: 600px;
    margin-top: 8px;
  }

  /* The message's line is also the gap above the cards. */
  & > .status.status {
    flex: none;
    margin: 0;
  }
}

.new-tab {
  padding: clamp(0px, 3vh - 12px, 12px) clamp(10px, 2vw, 22px) 16px;

  /* The padding lifts the content a little above the middle, where the eye expects it. */
  & main {
    padding-bottom: clamp(0px, 20vh - 130px, 70px);
  }
}

.clock {
  margin-bottom: clamp(4px, 6vh - 24px, 26px);
  font-size: clamp(14px, 2.4vh, 18px);
  text-align: center;
  --clock: clamp(40px, min(18vh - 34px, 17vw), 108px);
}

.cards {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 14px;
}

.day-card {
  flex: 0 1 424px;
  min-width: 0;
}

aside {
  display: grid;
  flex: 0 1 280px;
  grid-template-columns: minmax(0, 1fr);
}

/* The calendar fills its card, whatever the height of the cards beside it. */
.calendar-side > .card {
  grid-template-rows: auto 1fr;
  gap: 6px;
}

.calendar-side :deep([data-day]) {
  min-height: 28px;
  aspect-ratio: auto;
}

/* A month of wins in full colour would outshine the day's card. */
@media (forced-colors: none) {
  :root:not([data-contrast='more'], [data-theme='high-contrast'])
    .calendar-side
    :deep([data-day-state='won']:not([aria-current])) {
    background: color-mix(in srgb, var(--correct) 26%, var(--surface));
    color: var(--text);
  }
}

@media (width >= 1040px) {
  .cards {
    flex-wrap: nowrap;
  }

  .calendar-side {
    order: -1;
  }
}

/* The day's card comes first, and the two others share the row below it. */
@media (width < 1040px) {
  .rest {
    --plate: 48px;
  }

  main {
    max-width: 600px;
  }

  .day-card {
    flex-basis: 100%;
  }

  aside {
    flex: 1 1 250px;
  }

  nav {
    --link-width: calc(100% / 6);
  }
}

@media (width < 440px) {
  nav {
    --link-width: 25%;
  }
}

/* A short, wide window, as at 200% zoom, has the clock and the links beside the day's card, so that all are in view. */
@media (620px <= width < 1040px) and (height < 560px) {
  .new-tab main {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    grid-template-rows: 1fr auto auto auto auto 1fr;
    gap: 0 14px;
    max-width: 900px;
    padding-top: 6px;
    --plate: 40px;
  }

  .new-tab main > * {
    grid-column: 1;
  }

  .new-tab .clock {
    grid-row: 2;
  }

  .new-tab nav {
    grid-row: 3;
  }

  .new-tab .links-offer {
    grid-row: 4;
  }

  .new-tab .banner {
    grid-row: 5;
  }

  .new-tab .status.status {
    position: fixed;
    inset: 4px 0 auto;
  }

  .new-tab .cards {
    display: contents;
  }

  .new-tab .day-card {
    grid-area: 1 / 2 / 7;
    padding: 16px 14px;
    --headline: 21px;
  }

  .new-tab aside {
    grid-row: 7;
    margin-top: 14px;
  }
}

@media (width >= 1600px) and (850px <= height < 1100px) {
  .rest {
    zoom: 1.2;
  }
}
</style>
