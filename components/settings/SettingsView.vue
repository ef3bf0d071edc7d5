<script setup lang="ts">
import { onMounted } from 'vue';
import { hasNewTab, versionNumber } from '@/lib/browser/edition';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import ViewDialog from '../common/ViewDialog.vue';
import ViewSection from '../common/ViewSection.vue';
import GameSettings from './GameSettings.vue';
import LookSettings from './LookSettings.vue';
import NewTabSettings from './NewTabSettings.vue';
import ReminderSettings from './reminders/ReminderSettings.vue';
import SyncSettings from './sync/SyncSettings.vue';

const views = useViews();

function jumpTo(section: string): void {
  const target = document.getElementById(section);
  target?.scrollIntoView();
  target?.focus({ preventScroll: true });
}

// The options page can be opened at a section, as options.html#sync.
onMounted(() => jumpTo(views.subject ?? location.hash.slice(1)));
</script>

<template>
  <ViewDialog :title="text.settings.title">
    <template #top>
      <nav :aria-label="text.settings.jumpTo">
        <button
          v-for="(name, section) in text.settings.sections"
          :key="section"
          type="button"
          class="button"
          @click="jumpTo(section)"
        >
          {{ name }}
        </button>
      </nav>
    </template>
    <GameSettings id="game" tabindex="-1" />
    <div id="look" class="stack" tabindex="-1">
      <LookSettings />
      <NewTabSettings v-if="hasNewTab()" />
    </div>
    <div id="reminders" class="stack" tabindex="-1"><ReminderSettings /></div>
    <div id="sync" class="stack" tabindex="-1"><SyncSettings /></div>
    <ViewSection :title="text.settings.about.title">
      <p class="note">
        {{ text.settings.about.version({ version: versionNumber() }) }} {{ text.settings.about.credits }}
      </p>
      <a class="button" href="/licences/README.txt" target="_blank">{{ text.settings.about.licences }}</a>
    </ViewSection>
  </ViewDialog>
</template>

<style scoped>
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  padding: 0 10px 8px;

  @media (width >= 520px) {
    padding-inline: 20px;
  }
}

nav .button {
  flex: 1 1 auto;
  min-height: 28px;
  padding-inline: 6px;
  border-radius: 14px;
  font-size: 12px;
}

[id],
:deep([data-carrier]) {
  scroll-margin-top: 4px;
}
</style>
