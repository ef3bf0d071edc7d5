<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { hasNewTab, isWeb } from '@/lib/browser/edition';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import ViewDialog from '../common/ViewDialog.vue';
import AboutWordish from './AboutWordish.vue';
import GameSettings from './GameSettings.vue';
import LookSettings from './LookSettings.vue';
import NewTabSettings from './NewTabSettings.vue';
import NewTabQuestions from './NewTabQuestions.vue';
import ReminderSettings from './reminders/ReminderSettings.vue';
import SyncSettings from './sync/SyncSettings.vue';

const SECTIONS = isWeb
  ? (['game', 'look', 'sync'] as const)
  : (['game', 'look', 'reminders', 'sync'] as const);

// Settings can open at a section or at one of its cards, such as options.html#sync or #sync-webdav.
const wanted = useViews().subject ?? location.hash.slice(1);
const shown = ref(SECTIONS.find((section) => wanted.startsWith(section)) ?? 'game');

onMounted(() => {
  const target = document.getElementById(wanted);
  target?.scrollIntoView();
  target?.focus({ preventScroll: true });
});
</script>

<template>
  <ViewDialog :title="text.settings.title" :part="shown" tall>
    <template #top>
      <nav :aria-label="text.settings.jumpTo">
        <button
          v-for="section in SECTIONS"
          :key="section"
          type="button"
          class="button"
          :class="{ primary: section === shown }"
          :data-section="section"
          :aria-pressed="section === shown"
          @click="shown = section"
        >
          {{ isWeb && section === 'sync' ? text.web.backup : text.settings.sections[section] }}
        </button>
      </nav>
    </template>
    <div :id="shown" class="stack" tabindex="-1">
      <template v-if="shown === 'game'">
        <GameSettings />
        <AboutWordish />
      </template>
      <template v-else-if="shown === 'look'">
        <LookSettings />
        <NewTabSettings v-if="hasNewTab()" />
        <NewTabQuestions v-if="hasNewTab()" />
      </template>
      <ReminderSettings v-else-if="shown === 'reminders'" />
      <SyncSettings v-else />
    </div>
  </ViewDialog>
</template>

<style scoped>
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  padding: 0 10px 8px;

  @media (width >= 520px) {
    padding-inline: 20px;
  }
}

nav .button {
  flex: 1 1 auto;
  min-height: 28px;
  padding-inline: 4px;
  border-radius: 14px;
  font-size: 12px;
}

[id],
:deep([data-carrier]) {
  scroll-margin-top: 4px;
}
</style>
