<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef } from 'vue';
import IconExport from '~icons/mdi/tray-arrow-down';
import IconImport from '~icons/mdi/tray-arrow-up';
import { leftOutText } from '@/lib/sync/backup/wording';
import { text } from '@/lib/text/catalogue';
import { useBackup } from '@/stores/sync/backup';
import ViewSection from '../../common/ViewSection.vue';

const NAMED = 200;

const backup = useBackup();
const picker = useTemplateRef('picker');
const importButton = useTemplateRef('importButton');
const leftOut = computed(() => backup.outcome?.leftOut ?? []);

async function importChosen(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (file) await backup.importFile(file);
  // Or choosing the same file again would not count as a change.
  if (picker.value) picker.value.value = '';
}

onMounted(async () => {
  // The view first moves focus to the section.
  await nextTick();
  if (backup.resume() === 'import') importButton.value?.focus();
});
</script>

<template>
  <ViewSection id="sync-backup" :title="text.backup.title" data-carrier="backup" tabindex="-1">
    <p class="note">{{ text.backup.about }} {{ backup.needsTab ? text.backup.opensTab : '' }}</p>
    <div class="buttons">
      <button type="button" class="button" @click="backup.exportFile">
        <IconExport aria-hidden="true" />{{ text.backup.export }}
      </button>
      <button
        ref="importButton"
        type="button"
        class="button"
        @click="backup.needsTab ? backup.importInTab() : picker?.click()"
      >
        <IconImport aria-hidden="true" />{{ text.backup.import }}
      </button>
    </div>
    <input
      v-if="!backup.needsTab"
      ref="picker"
      type="file"
      accept=".json,.txt,application/json"
      hidden
      @change="importChosen"
    />
    <p role="status" class="outcome" :class="{ error: backup.outcome?.isError }">
      {{ backup.outcome?.text }}
    </p>
    <progress
      v-if="backup.outcome?.progress"
      :value="backup.outcome.progress"
      :aria-label="text.backup.import"
    />
    <div v-if="leftOut.length > 0">
      <p class="error" role="alert">{{ text.backup.leftOutTitle({ count: leftOut.length }) }}</p>
      <ul class="note" tabindex="0" :aria-label="text.backup.leftOutTitle({ count: leftOut.length })">
        <li v-for="(entry, index) in leftOut.slice(0, NAMED)" :key="index">{{ leftOutText(entry) }}</li>
        <li v-if="leftOut.length > NAMED">{{ text.common.andMore({ count: leftOut.length - NAMED }) }}</li>
      </ul>
    </div>
  </ViewSection>
</template>

<style scoped>
.outcome {
  font-size: 13px;
  font-weight: 500;
  overflow-wrap: anywhere;
}

progress {
  width: 100%;
}

ul {
  max-height: 140px;
  margin-top: 4px;
  padding-inline-start: 18px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
</style>
